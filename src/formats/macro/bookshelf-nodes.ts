/** `.nodes` of a Bookshelf placement, and the `.shapes` that the ISPD 2011 contest added. */
import { turnOffset, type Rect } from '../../engine/geometry';
import { asGiven, type Component } from '../../engine/macro/design';
import type { Report } from '../diagnostic';
import { Fault, readEach } from '../fault';
import { Headers } from '../floorplan/headers';
import { linesOf } from '../lines';
import type { Token } from '../locate';
import type { Place, SourceFile } from '../source';
import { quote } from '../wording';

export interface Node {
  name: string;
  place: Place;
  component: Component;
}

const MIRRORED = { flipX: true, flipY: true, turn: false };
const TURNED = { ...MIRRORED, turn: true };
const SYMMETRY = /:(\s*(X|Y|R90)\b)*/iy;

export function readNodes(file: SourceFile, report: Report): Node[] {
  const headers = new Headers();
  const nodes: Node[] = [];
  readEach(linesOf(file, 'NAME WIDTH HEIGHT [terminal] [: X Y R90]'), report, (line) => {
    if (headers.accept(line)) return;
    const { text: name, place } = line.name();
    const hasSize = !line.accept(/(?=terminal)/iy);
    const [w, h] = hasSize ? [line.number('the width'), line.number('the height')] : [0, 0];
    let symmetry = line.accept(SYMMETRY);
    const terminal = line.accept(/terminal(_NI)?\b/iy)?.text.toLowerCase();
    symmetry ??= line.accept(SYMMETRY);
    line.end();
    if (w < 0 || h < 0)
      throw new Fault(place, `${quote(name)} is ${w} by ${h}.`, 'Give it a width and a height above zero.');
    const may = /R90/i.test(symmetry?.text ?? '') ? TURNED : MIRRORED;
    const component: Component = {
      name,
      kind: 'cell',
      w,
      h,
      fixed: terminal !== undefined,
      orientation: 'N',
      may,
    };
    if (terminal === 'terminal_ni') component.role = 'overlay';
    nodes.push({ name, place, component });
  });
  const terminals = nodes.filter(({ component }) => component.fixed).length;
  headers.compare({ nodes: nodes.length, terminals }, report);
  return nodes;
}

/** Gives the fixed nodes that are no rectangles their parts, which the file has in the chip's coordinates. */
export function readShapes(
  file: SourceFile,
  components: Component[],
  indexOf: (name: Token) => number,
  report: Report,
): void {
  let owner: Component | undefined;
  readEach(linesOf(file, 'NODE : SHAPES, or SHAPE X Y WIDTH HEIGHT'), report, (line) => {
    if (line.accept(/(\w+\s+)?shapes\s+[\d.]+\s*$|NumNonRect\w*\s*:/iy)) return;
    const name = line.expect(/[^\s:]+/y, 'a name');
    if (line.accept(/:/y)) return void (owner = components.at(indexOf(name)));
    const [x, y, w, h] = ['x', 'y', 'the width', 'the height'].map((what) => line.number(what));
    const part = owner && fromCentre({ x, y, w, h }, owner);
    if (!owner || !part)
      throw new Fault(
        name.place,
        'This shape belongs to no node that has a position.',
        'Name a fixed node above it.',
      );
    (owner.parts ??= []).push(part);
  });
}

function fromCentre(part: Rect, component: Component): Rect | undefined {
  const box = asGiven(component);
  if (!box) return undefined;
  const [dx, dy] = [part.x - box.x + (part.w - box.w) / 2, part.y - box.y + (part.h - box.h) / 2];
  // Every orientation but E and W undoes itself.
  const back = box.orientation === 'E' ? 'W' : box.orientation === 'W' ? 'E' : box.orientation;
  const [centre, size] = [turnOffset({ dx, dy }, back), turnOffset({ dx: part.w, dy: part.h }, back)];
  const [w, h] = [Math.abs(size.x), Math.abs(size.y)];
  return { x: centre.x - w / 2, y: centre.y - h / 2, w, h };
}
