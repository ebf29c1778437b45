/** A MOS transistor around its channel: polarity, symmetry, junctions and gate charge. */
import { Companion, type Conditions, type NonlinearDevice } from '../device';
import { temperaturesOf } from '../physics';
import type { Semiconductor, Site } from '../site';
import type { Channel } from './channel';
import { Diffusion } from './diffusion';
import { GateCharge, PathCapacitor } from './gate-charge';
import { Level1 } from './level1';
import { Level2 } from './level2';
import { Level3 } from './level3';
import { limitAboutZero } from './limiting';
import { effectiveSize, processOf } from './process';

const CHANNELS = [Level1, Level2, Level3];
/** The further the gate is from threshold, the more gently the current bends, unless a junction conducts. */
const SMOOTHNESS_PER_VOLT = 15;
const JUNCTION_WAKES = 0.3;
/** In volts: however much capacitance there is, the junctions and the body effect bend too. */
const WIDEST_LATITUDE = 0.05;
/** The node at one end of a transistor typically has this many times that end's capacitance. */
const NODE_LOAD = 4;

export class Mosfet implements NonlinearDevice {
  readonly element: number;
  readonly companion: Companion;
  /** Without an oxide the gate has only its overlaps, which are constant. */
  readonly memoryless: boolean;
  private readonly channel: Channel;
  private readonly gateCharge: GateCharge;
  private readonly drainSide: Diffusion;
  private readonly sourceSide: Diffusion;
  private readonly sign: number;
  private readonly coldGate: number;
  private readonly drain: number;
  private readonly gate: number;
  private readonly source: number;
  private readonly bulk: number;
  /** The bias last evaluated, as for an n-channel device. */
  private vgs = NaN;
  private vds = NaN;
  private vbs = NaN;
  /** How many times further than a junction's its tangents can be trusted. */
  private smoothness = NaN;
  /** Over a change d, a tangent is out by β d² / 2. Capacitance absorbs that while d² < this × `strayRate`. */
  private cushion = NaN;

  constructor(
    private readonly written: Semiconductor,
    site: Site,
  ) {
    const { model, parameters, nodes } = written;
    const card = site.card(model);
    const temperatures = temperaturesOf(card, parameters, site.settings);
    const process = processOf(model, card, temperatures);
    const { length, width } = effectiveSize(card, parameters);
    const copies = parameters.m ?? 1;
    this.element = site.element;
    this.sign = process.sign;
    this.memoryless = process.cox === 0;
    this.coldGate = process.builtIn + process.gamma * Math.sqrt(process.phi + 1) + 0.5;
    this.channel = new CHANNELS[model.level - 1](process, length, width, copies);
    this.gateCharge = new GateCharge(
      copies * process.cox * width * length,
      process.phi,
      new PathCapacitor(copies * (card.cgso ?? 0) * width),
      new PathCapacitor(copies * (card.cgdo ?? 0) * width),
      new PathCapacitor(copies * (card.cgbo ?? 0) * length),
    );
    this.drainSide = new Diffusion('d', model.level, card, parameters, process, temperatures);
    this.sourceSide = new Diffusion('s', model.level, card, parameters, process, temperatures);
    this.drain = site.behind(nodes[0], this.drainSide.resistance, 'drain');
    this.gate = nodes[1];
    this.source = site.behind(nodes[2], this.sourceSide.resistance, 'source');
    this.bulk = nodes[3];
    this.companion = new Companion([this.drain, this.gate, this.source, this.bulk]);
  }

  moved(x: Float64Array, conditions: Conditions): boolean {
    const { sign } = this;
    const source = x[this.source];
    const drain = sign * (x[this.drain] - source) - this.vds;
    const gate = sign * (x[this.gate] - source) - this.vgs;
    const bulk = sign * (x[this.bulk] - source) - this.vbs;
    const square = Math.max(drain * drain, gate * gate, bulk * bulk);
    const cushioned = Math.min(this.cushion * conditions.strayRate, WIDEST_LATITUDE * WIDEST_LATITUDE);
    const latitude = conditions.latitude * this.smoothness;
    return square > cushioned && square > latitude * latitude;
  }

  evaluate(x: Float64Array, conditions: Conditions): void {
    this.setBias(x, conditions);
    const { channel, vgs, vds, vbs } = this;
    const reversed = vds < 0;
    channel.vgs = reversed ? vgs - vds : vgs;
    channel.vds = Math.abs(vds);
    channel.vbs = reversed ? vbs - vds : vbs;
    channel.evaluate();
    if (!this.memoryless) this.gateCharge.evaluate(channel, reversed, conditions.transient);
    this.sourceSide.evaluate(vbs, conditions.settings.gmin);
    this.drainSide.evaluate(vbs - vds, conditions.settings.gmin);
    this.writeCurrents(reversed);
    this.writeCharges();
    const conducts = channel.vbs > JUNCTION_WAKES;
    const { capacitance } = this.companion;
    const charge = NODE_LOAD * Math.min(capacitance[0], capacitance[10]) * Math.max(channel.vgs, channel.vds);
    this.smoothness = conducts ? 1 : 1 + SMOOTHNESS_PER_VOLT * Math.abs(channel.vgs - channel.von);
    // Meyer's capacitances change too fast with the bias to be left stale.
    const cushion = (2 * charge) / channel.beta;
    this.cushion = this.memoryless && !conducts && cushion > 0 && cushion < Infinity ? cushion : 0;
  }

  accept(x: Float64Array): void {
    const { source, drain, bulk } = this.gateCharge;
    const gate = x[this.gate];
    source.accept(gate - x[this.source]);
    drain.accept(gate - x[this.drain]);
    bulk.accept(gate - x[this.bulk]);
  }

  impose(x: Float64Array): void {
    const terminals = [this.drain, this.gate, this.bulk];
    this.written.initial?.forEach((volts, k) => (x[terminals[k]] = x[this.source] + volts));
  }

  private setBias(x: Float64Array, { cold, limiting }: Conditions): void {
    if (cold) {
      this.vgs = this.written.off ? 0 : this.coldGate;
      this.vds = 0;
      this.vbs = this.written.off ? 0 : -1;
      return;
    }
    let vgs = this.sign * (x[this.gate] - x[this.source]);
    let vds = this.sign * (x[this.drain] - x[this.source]);
    let vbs = this.sign * (x[this.bulk] - x[this.source]);
    if (limiting) {
      // The gate and the bulk are held relative to the end that last served as the source.
      const { von } = this.channel;
      const reversed = this.vds < 0;
      const gate = von + limitAboutZero((reversed ? vgs - vds : vgs) - von, this.channel.vgs - von);
      const bulk = reversed ? vbs - vds : vbs;
      vds = limitAboutZero(vds, this.vds);
      vgs = reversed ? gate + vds : gate;
      vbs = reversed ? bulk + vds : bulk;
      if (vds >= 0) vbs = this.sourceSide.diode.limit(vbs, this.vbs);
      else vbs = vds + this.drainSide.diode.limit(vbs - vds, this.vbs - this.vds);
    }
    this.vgs = vgs;
    this.vds = vds;
    this.vbs = vbs;
  }

  /** Rows and columns run drain, gate, source, bulk. The entries left out are always zero. */
  private writeCurrents(reversed: boolean): void {
    const { channel, drainSide, sourceSide, sign } = this;
    const { current, conductance } = this.companion;
    const { gm, gds, gmbs } = channel;
    const direction = reversed ? -1 : 1;
    const offset = direction * (channel.current - gm * channel.vgs - gds * channel.vds - gmbs * channel.vbs);
    const byDrain = reversed ? gm + gds + gmbs : gds;
    const bySource = reversed ? -gds : -gm - gds - gmbs;
    current[0] = sign * (offset - drainSide.current);
    current[2] = sign * (-offset - sourceSide.current);
    current[3] = sign * (drainSide.current + sourceSide.current);
    conductance[0] = byDrain + drainSide.conductance;
    conductance[1] = direction * gm;
    conductance[2] = bySource;
    conductance[3] = direction * gmbs - drainSide.conductance;
    conductance[8] = -byDrain;
    conductance[9] = -direction * gm;
    conductance[10] = sourceSide.conductance - bySource;
    conductance[11] = -direction * gmbs - sourceSide.conductance;
    conductance[12] = -drainSide.conductance;
    conductance[14] = -sourceSide.conductance;
    conductance[15] = drainSide.conductance + sourceSide.conductance;
  }

  private writeCharges(): void {
    const { drainSide, sourceSide, sign } = this;
    const { drain, source, bulk } = this.gateCharge;
    const { charge, capacitance } = this.companion;
    charge[0] = -drain.offset - sign * drainSide.charge;
    charge[1] = drain.offset + source.offset + bulk.offset;
    charge[2] = -source.offset - sign * sourceSide.charge;
    charge[3] = sign * (drainSide.charge + sourceSide.charge) - bulk.offset;
    capacitance[0] = drain.mean + drainSide.capacitance;
    capacitance[5] = drain.mean + source.mean + bulk.mean;
    capacitance[10] = source.mean + sourceSide.capacitance;
    capacitance[15] = bulk.mean + drainSide.capacitance + sourceSide.capacitance;
    capacitance[1] = capacitance[4] = -drain.mean;
    capacitance[6] = capacitance[9] = -source.mean;
    capacitance[7] = capacitance[13] = -bulk.mean;
    capacitance[3] = capacitance[12] = -drainSide.capacitance;
    capacitance[11] = capacitance[14] = -sourceSide.capacitance;
  }
}
