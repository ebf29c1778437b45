import { findConflicts, type Conflict } from '../../engine/bus/conflicts';
import { readBuses } from '../../formats/bus/read-buses';
import type { Report } from '../../formats/diagnostic';
import { formatNumber } from '../../formats/numbers';
import type { SourceFile } from '../../formats/source';
import { quoteAll } from '../../formats/wording';
import type { FloorplanModel } from '../floorplan/spec';
import type { BusModel } from './spec';

const FIXES: Record<Conflict['kind'], string> = {
  narrow: 'Narrow a bus, or enlarge the block.',
  long: 'Split the bus, or enlarge the outline.',
  pinned: 'Move or free a block.',
};

/** Adds the buses to a design. One wider than its blocks is an error; other conflicts leave the rest worth placing. */
export function withBuses(model: FloorplanModel, files: SourceFile[], report: Report): BusModel {
  const { design, rules } = model;
  const planIsImpossible = report.failed;
  const { buses, places } = readBuses(files, design, report);
  const conflicts = (planIsImpossible ? [] : findConflicts(design, rules, buses)).map((conflict) => {
    const names = conflict.buses.map((bus) => buses[bus].name);
    const blocks = quoteAll(conflict.blocks.map((block) => design.blocks[block].name));
    const place = places[Math.max(...conflict.buses)];
    const [needed, room] = [conflict.needed, conflict.room].map((length) => formatNumber(length));
    const reason = {
      narrow:
        names.length > 1
          ? `${quoteAll(names)} need ${needed} side by side in block ${blocks}, which has room for ${room}`
          : `it is ${needed} wide, and block ${blocks} measures at most ${room} across`,
      long: `its blocks make a row of at least ${needed}, and the outline allows ${room}`,
      pinned: `it is ${needed} wide, and the pinned blocks ${blocks} share a band of ${room}`,
    }[conflict.kind];
    const verdict = names.length > 1 ? 'Not all buses can be met' : `Bus ${quoteAll(names)} cannot be met`;
    if (conflict.kind === 'narrow' && names.length === 1)
      report.error(place.width, `${verdict}: ${reason}.`, FIXES.narrow);
    else report.warn(place.name, `${verdict}: ${reason}.`, FIXES[conflict.kind]);
    return { buses: names, reason };
  });
  return { ...model, buses, conflicts };
}
