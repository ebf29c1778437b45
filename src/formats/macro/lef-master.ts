/** A MACRO or a SITE of LEF, from its name to its END. In microns. */
import { type Point, type Rect } from '../../engine/geometry';
import type { Component } from '../../engine/macro/design';
import { boxRound, piecesOf } from '../../engine/macro/outline';
import type { Words } from './words';

export interface Master {
  /** The words of its CLASS. */
  kind: string;
  subkind: string;
  w: number;
  h: number;
  may: Component['may'];
  /** From its centre. A pin with no shape is at the centre. */
  pins: Map<string, Point & { isSignal: boolean }>;
  /** Its shape on the overlap layer, from its centre, if that is not its whole box. */
  parts?: Rect[];
}

interface Shape {
  layer: string;
  points: Point[];
}

export function readMaster(words: Words): Master {
  const name = words.name('a name');
  const may = { flipX: false, flipY: false, turn: false };
  const master: Master = { kind: '', subkind: '', w: 0, h: 0, may, pins: new Map() };
  let origin = { x: 0, y: 0 };
  const pins = new Map<string, ReturnType<typeof readPin>>();
  const obstructions: Shape[] = [];
  while (!acceptEnd(words, name)) {
    if (words.accept('PIN')) pins.set(words.ahead, readPin(words));
    else if (words.accept('OBS')) readShapes(words, obstructions);
    else if (words.accept('DENSITY')) readShapes(words, []);
    else if (words.accept('TIMING')) words.skipBlock('TIMING');
    else if (words.keyword === 'MACRO') throw words.refuse(`"END ${name}"`);
    else {
      if (words.accept('CLASS'))
        [master.kind, master.subkind] = [words.name('a class').toUpperCase(), words.keyword];
      else if (words.accept('ORIGIN')) origin = words.point();
      else if (words.accept('SIZE')) {
        master.w = words.number('the width', -1);
        words.expect('BY');
        master.h = words.number('the height', -1);
      } else if (words.accept('SYMMETRY')) {
        const given: string[] = [];
        while (words.ahead !== ';') given.push(words.name('X, Y or R90').toUpperCase());
        // Symmetry about the Y axis allows a mirror from left to right.
        master.may = { flipX: given.includes('Y'), flipY: given.includes('X'), turn: given.includes('R90') };
      }
      words.skipStatement();
    }
  }
  /** The centre of a box, or with no size a corner. */
  const fromCentre = ({ x, y, w, h }: Rect) => ({
    x: origin.x + x + (w - master.w) / 2,
    y: origin.y + y + (h - master.h) / 2,
  });
  for (const [pin, { shapes, isSignal }] of pins) {
    const points = shapes.flatMap((shape) => shape.points);
    master.pins.set(pin, {
      ...(points.length > 0 ? fromCentre(boxRound(points)) : { x: 0, y: 0 }),
      isSignal,
    });
  }
  const parts = obstructions
    .filter(({ layer }) => /overlap/i.test(layer))
    .flatMap(({ points }) => (points.length > 2 ? piecesOf(points) : boxRound(points)));
  if (parts.length > 0 && !parts.some(({ w, h }) => w >= master.w - 1e-9 && h >= master.h - 1e-9))
    master.parts = parts.map((part) => ({ ...part, ...fromCentre({ ...part, w: 0, h: 0 }) }));
  return master;
}

/** Files edited by hand leave the name out, or give an old one. */
function acceptEnd(words: Words, name: string): boolean {
  if (!words.accept('END')) return false;
  if (words.ahead === name || !words.startsLine) words.next();
  return true;
}

function readPin(words: Words): { shapes: Shape[]; isSignal: boolean } {
  const name = words.name('a pin');
  const shapes: Shape[] = [];
  let isSignal = true;
  while (!acceptEnd(words, name)) {
    if (words.accept('PORT')) readShapes(words, shapes);
    else if (words.keyword === 'PIN' || words.keyword === 'MACRO') throw words.refuse(`"END ${name}"`);
    else {
      if (words.accept('USE')) isSignal = words.keyword !== 'POWER' && words.keyword !== 'GROUND';
      words.skipStatement();
    }
  }
  return { shapes, isSignal };
}

function readShapes(words: Words, shapes: Shape[]): void {
  for (let layer = ''; !words.accept('END'); words.skipStatement()) {
    const isVia = words.accept('VIA');
    if (!isVia && words.accept('LAYER')) layer = words.ahead;
    else if (isVia || words.accept('RECT') || words.accept('POLYGON') || words.accept('PATH')) {
      while (words.accept('ITERATE') || (words.accept('MASK') && words.next()));
      const points = [words.point()];
      if (!isVia) while (words.ahead !== ';' && words.keyword !== 'DO') points.push(words.point());
      shapes.push({ layer: isVia ? '' : layer, points });
    }
  }
}
