/** The parts of a schematic, each named by its net: a gate with its captions, or a tag where no gate is drawn. */
import type { Point, Size } from '../../engine/geometry';
import type { Netlist } from '../../engine/timing/netlist';
import { textWidth } from '../labels';
import type { Mark } from '../marks';
import type { Colour } from '../palette';
import { cellName, netCaption, type Need } from './captions';
import { gateOutline, isBox } from './gate-symbols';

const GATE = { w: 40, h: 30 };
/** The height of a line of text. */
const LINE = 16;
const widthOf = (text: string) => Math.max(LINE, 6 + textWidth(text, 11.5));

export class SchematicParts {
  constructor(
    readonly netlist: Netlist,
    readonly needs: Need[],
  ) {}

  inputsOf(net: number): number[] {
    const { driver, firstInput, inputs } = this.netlist;
    return driver[net] < 0 ? [] : [...inputs.subarray(firstInput[driver[net]], firstInput[driver[net] + 1])];
  }

  tagSize(net: number): Size {
    return { width: 2 + widthOf(this.captionOf(net)), height: LINE };
  }

  /** With its captions. */
  gateSize(net: number): Size {
    const { width, height } = this.bodySize(net);
    const captions = [this.captionOf(net), cellName(this.typeOf(net))];
    return { width: Math.max(width, ...captions.map(widthOf)), height: height + 2 * LINE };
  }

  bodySize(net: number): Size {
    const type = this.typeOf(net);
    if (!isBox(type)) return { width: GATE.w, height: Math.max(GATE.h, 8 * type.pins.length) };
    return {
      width: Math.max(0, ...type.pins.map(widthOf)) + widthOf(type.output) + 6,
      height: Math.max(GATE.h, LINE * type.pins.length),
    };
  }

  /** How far above the gate's middle an input enters. Slots count from the top. */
  slotHeight(net: number, slot: number): number {
    const type = this.typeOf(net);
    return this.bodySize(net).height * (0.5 - (slot + 0.5) / type.pins.length) * (isBox(type) ? 1 : 0.9);
  }

  tag(net: number, { x, y }: Point, stroke: Colour): Mark {
    const { width: w, height: h } = this.tagSize(net);
    const dashed = this.netlist.driver[net] >= 0;
    const meaning = dashed ? 'from gates not drawn' : 'input';
    const box = { x: x - w / 2, y: y - h / 2, w, h };
    return {
      kind: 'box',
      ...box,
      label: this.captionOf(net),
      stroke,
      dashed,
      item: net,
      ...(stroke === 'muted' && { meaning }),
    };
  }

  /** `slots` are its pins from the top. A box does not tell them by its shape, so it names them. */
  gate(net: number, { x, y }: Point, slots: number[], stroke: Colour): Mark[] {
    const type = this.typeOf(net);
    const { width: w, height: h } = this.bodySize(net);
    const body = { x: x - w / 2, y: y - h / 2, w, h };
    const text = (label: string, middle: number, level: number): Mark => ({
      kind: 'box',
      x: middle - widthOf(label) / 2,
      y: level - LINE / 2,
      w: widthOf(label),
      h: LINE,
      label,
    });
    const pinNames = slots.map((pin, slot) =>
      text(type.pins[pin], body.x + 1 + widthOf(type.pins[pin]) / 2, y + this.slotHeight(net, slot)),
    );
    const width = stroke === 'muted' ? 1.1 : 2;
    return [
      { kind: 'box', ...body, item: net },
      ...gateOutline(type, body).map((points): Mark => ({ kind: 'line', points, stroke, width })),
      text(this.captionOf(net), x, y + (h + LINE) / 2),
      text(cellName(type), x, y - (h + LINE) / 2 - 1),
      ...(isBox(type) ? [...pinNames, text(type.output, body.x + w - 1 - widthOf(type.output) / 2, y)] : []),
    ];
  }

  private typeOf(net: number) {
    const { types, gateType, driver } = this.netlist;
    return types[gateType[driver[net]]];
  }

  private captionOf(net: number): string {
    return netCaption(this.netlist.netNames, net, this.needs);
  }
}
