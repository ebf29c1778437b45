import type { SearchSettings } from '../floorplan/search';
import { BusTerm } from './bus-term';
import type { Bus } from './buses';

/** What a floorplanner needs beyond its own settings to lay buses. */
export function busSearch(buses: Bus[], busAreaWeight: number): Partial<SearchSettings> {
  if (buses.length === 0) return {};
  return {
    term: (instance, perArea) => new BusTerm(instance, buses, busAreaWeight, perArea),
    temperatures: [0.7, 0.01],
  };
}
