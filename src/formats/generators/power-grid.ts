/** A clock tree fed by a mesh of several layers, each twice as coarse as the one below, with pads on the top one. */
import { indices } from '../../engine/numeric';
import { clockTree, treeLines } from './clock-tree';
import { written, type Family, type Sizes } from './family';
import { gridLayers } from './grid-nodes';

/** The deck's parameter that multiplies every resistance and inductance of the supply. */
export const SUPPLY_IMPEDANCE = 'zgrid';
const PAD_PITCH = 4;
const DECAP_PER_SINK = 6e-12;
const LOAD_AMPERES_PER_SINK = 10e-3;

const node = (layer: number, x: number, y: number) => `m${layer + 1}_${x << layer}_${y << layer}`;
const sideOf = (side: number, layer: number) => Math.ceil(side / 2 ** layer);
const square = (side: number) => indices(side * side).map((at) => [at % side, Math.floor(at / side)]);

/** Where the pads are along one side of the top layer. */
function padRow({ side, layers }: Sizes): number[] {
  const top = sideOf(side, layers - 1);
  const count = Math.ceil(top / PAD_PITCH);
  return indices(count).map((at) => Math.floor(((at + 0.5) * top) / count));
}

function meshLines(side: number, layer: number): string[] {
  const count = sideOf(side, layer);
  const strap = `strap ohms=${written(1.2 / 2 ** layer)} henries=8p`;
  return square(count).flatMap(([x, y]) => {
    const here = node(layer, x, y);
    return [
      ...(x + 1 < count ? [`xe${here} ${here} ${node(layer, x + 1, y)} ${strap}`] : []),
      ...(y + 1 < count ? [`xn${here} ${here} ${node(layer, x, y + 1)} ${strap}`] : []),
      ...(layer > 0
        ? [`rvia${here} ${here} ${node(layer - 1, 2 * x, 2 * y)} {0.3*${SUPPLY_IMPEDANCE}}`]
        : []),
    ];
  });
}

/** A block of logic in one corner, which draws its current while the clock edge passes through the tree. */
function loadLines({ side, sinks }: Sizes): string[] {
  const block = square(Math.ceil(side / 3)).map(([x, y]) => node(0, x, y));
  const amperes = written((LOAD_AMPERES_PER_SINK * sinks) / block.length);
  return block.map((at) => `i${at} ${at} 0 pulse(0 ${amperes} 200p 200p 200p 400p 2n)`);
}

function gridLines(sizes: Sizes): string[] {
  const { side, layers, sinks } = sizes;
  const bottom = square(side).map(([x, y]) => node(0, x, y));
  const pads = padRow(sizes).flatMap((x, _, row) => row.map((y) => node(layers - 1, x, y)));
  const decap = written((DECAP_PER_SINK * sinks) / bottom.length);
  return [
    ...treeLines(sizes, ({ x, y }) => node(0, Math.floor(x * side), Math.floor(y * side))),
    '.subckt strap a b ohms=1 henries=1p',
    `r1 a m {ohms*${SUPPLY_IMPEDANCE}}`,
    `l1 m b {henries*${SUPPLY_IMPEDANCE}}`,
    '.ends',
    ...indices(layers).flatMap((layer) => meshLines(side, layer)),
    ...pads.map((at) => `xpad${at} vdd ${at} strap ohms=1 henries=60p`),
    ...bottom.map((at) => `c${at} ${at} 0 ${decap}`),
    ...loadLines(sizes),
    ...gridLayers(bottom).flatMap(({ cells }) => cells.map(({ signal }) => `.save ${signal}`)),
  ];
}

export const powerGrid: Family = {
  title: 'Clock tree on a power grid',
  settings: {
    sinks: clockTree.settings.sinks,
    segments: { ...clockTree.settings.segments, small: 2, paper: 4 },
    side: { label: 'Nodes along a side', least: 4, most: 160, small: 14, paper: 93 },
    layers: { label: 'Layers', least: 1, most: 4, small: 2, paper: 3 },
  },
  controls: [
    `* ${SUPPLY_IMPEDANCE} scales the supply's impedance`,
    `.param vdd=1.8 ${SUPPLY_IMPEDANCE}=1`,
    '.tran 5p 2n',
  ],
  size(sizes) {
    const tree = clockTree.size(sizes);
    // Each strap has a node between its resistor and its inductor.
    const mesh = indices(sizes.layers)
      .map((layer) => sideOf(sizes.side, layer))
      .reduce((total, side) => total + side * side + 2 * side * (side - 1), 0);
    return { ...tree, nodes: tree.nodes + mesh + padRow(sizes).length ** 2 };
  },
  lines: gridLines,
};
