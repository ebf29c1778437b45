/** A script for OpenROAD's `place_macro`, by the rules of its `src/mpl/src/mpl.tcl` and `rtl_mp.cpp`. */
import type { PlacedBlock } from '../../engine/floorplan/design';
import { isQuarterTurn } from '../../engine/geometry';
import { byComponent, type Component } from '../../engine/macro/design';
import { joinLines } from '../lines';
import { countOf } from '../numbers';
import { OPEN_ACCESS } from './def-sections';
import type { MixedInput } from './input';

/** A backslash before anything but a letter or digit keeps Tcl from reading it. */
function tclWord(name: string): string {
  return name.replaceAll(/[^\w/.]/gu, (character) => (character < ' ' ? '_' : `\\${character}`));
}

/** Why the script would place nothing. Before a search there are no `blocks`, and all will have a place. */
export function whyTclIsEmpty(
  { design, def }: MixedInput,
  blocks: PlacedBlock[] | undefined,
  pinned: string[],
): string | undefined {
  const macros = design.components.filter(
    ({ kind }, index) => kind === 'macro' && (def?.entries[index].isBlock ?? true),
  );
  const free = new Set(macros.filter((macro) => isScripted(macro, pinned)).map(({ name }) => name));
  if (macros.length === 0) return `the design has no macro${def ? ' of CLASS BLOCK' : ''}`;
  if (free.size === 0) return 'every macro is fixed already';
  return blocks && !blocks.some(({ name }) => free.has(name)) ? 'no movable macro has a place' : undefined;
}

function isScripted({ name, kind, fixed }: Component, pinned: string[]): boolean {
  return kind === 'macro' && (!fixed || pinned.includes(name));
}

/** OpenROAD takes the lower-left corner in microns, and the names as DEF writes them. */
export function writeMacroTcl({ design, def }: MixedInput, blocks: PlacedBlock[], pinned: string[]): string {
  const { core, components } = design;
  const microns = (value: number) => Number((value / (def?.unitsPerMicron ?? 1)).toFixed(6));
  let others = 0;
  const lines = byComponent(design, blocks).flatMap((block, index) => {
    if (!block || !isScripted(components[index], pinned)) return [];
    const before = def?.entries[index];
    if (before && !before.isBlock) return (others++, []);
    const { x, y, w, h } = block;
    const [name, orientation] = [tclWord(block.name), OPEN_ACCESS[block.orientation]];
    const instance = `[[ord::get_db_block] findInst ${name}]`;
    // Some versions test whether a macro fits the core before they turn it.
    const turns = before && isQuarterTurn(before.orientation) !== isQuarterTurn(block.orientation);
    const turnsLate = turns && (x + h > core.x + core.w || y + w > core.y + core.h);
    return [
      ...(before?.fixed ? [`${instance} setPlacementStatus PLACED`] : []),
      ...(turnsLate ? [`${instance} setOrient ${orientation}`] : []),
      `place_macro -macro_name ${name} -location {${microns(x)} ${microns(y)}} -orientation ${orientation} -exact -allow_overlap`,
    ];
  });
  return joinLines([
    '# Macro placement for OpenROAD',
    '# Each macro goes exactly where it was checked, and may land on one that has yet to leave.',
    ...(others > 0 ? [`# Left out, as not of CLASS BLOCK: ${countOf(others, 'tall component')}.`] : []),
    ...lines,
  ]);
}
