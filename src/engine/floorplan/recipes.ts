/** Chooses the stages of a floorplan search from the objective and the strategy. */
import type { Instance } from './instance';
import { packingStage } from './packing/stage';
import { boxedRecipe } from './relaxed/boxed-recipe';
import { relaxedRecipe } from './relaxed/recipe';
import type { Search, SearchSettings, Stages } from './search';
import { FIT_UNTIL, fitStage, shrinkStages, stripStage } from './skyline/stages';

export type { SearchSettings };

export type Method = 'tree' | 'skyline' | 'relaxed' | 'boxed';

/** Below this many blocks the tree's whole space is searched in moments, odd aspects included. */
export const FEW_BLOCKS = 12;

export function chooseMethod(instance: Instance, settings: SearchSettings): Method {
  const { areaShare, strategy, representation, term, warmStart } = settings;
  if (strategy.method === 'paper' || representation || term || instance.movable.length < 2) return 'tree';
  if (areaShare === 0 && !instance.nets.padsFollowPlan && !instance.needsBox) return 'relaxed';
  if (instance.movable.length <= FEW_BLOCKS || warmStart) return 'tree';
  return areaShare === 1 ? 'skyline' : 'boxed';
}

export function recipeFor(search: Search): Stages {
  const { recipe, toolkit } = search.settings;
  return recipe?.(search) ?? toolkit?.recipe(search) ?? usualRecipe(search);
}

export function usualRecipe(search: Search): Stages {
  const recipes = { tree: treeRecipe, skyline: skylineRecipe, relaxed: relaxedRecipe, boxed: boxedRecipe };
  return recipes[chooseMethod(search.instance, search.settings)](search);
}

function* treeRecipe(search: Search): Stages {
  const { instance, settings } = search;
  if (settings.strategy.method === 'kiln' && !settings.representation) yield* fitStage(search);
  yield packingStage(search, settings.warmStart ? instance.initialLayout(true) : undefined, 1);
}

export function* skylineRecipe(search: Search): Stages {
  const fitting = yield* fitStage(search);
  if (fitting && !search.best.legal) yield stripStage('fit', search, fitting, 1);
  yield* shrinkStages(search, fitting ? FIT_UNTIL : 0, 1);
}
