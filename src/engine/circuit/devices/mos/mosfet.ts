/** MOS levels 1 to 3 around their channel: symmetry, junctions and gate charge. */
import type { Conditions } from '../device';
import { temperaturesOf } from '../physics';
import type { Semiconductor, Site } from '../site';
import type { Channel } from './channel';
import { Diffusion } from './diffusion';
import { GateCharge, PathCapacitor } from './gate-charge';
import { Level1 } from './level1';
import { Level2 } from './level2';
import { Level3 } from './level3';
import { effectiveSize, processOf } from './process';
import { Transistor } from './transistor';

const CHANNELS = [Level1, Level2, Level3];

export class Mosfet extends Transistor {
  /** Without an oxide the gate has only its overlaps, which are constant. */
  readonly memoryless: boolean;
  protected readonly channel: Channel;
  private readonly gateCharge: GateCharge;
  protected readonly drainSide: Diffusion;
  protected readonly sourceSide: Diffusion;
  constructor(written: Semiconductor, site: Site) {
    super(written, site);
    const { model, parameters } = written;
    const card = site.card(model);
    const temperatures = temperaturesOf(card, parameters, site.settings);
    const process = processOf(model, card, temperatures);
    const { length, width } = effectiveSize(card, parameters);
    const copies = parameters.m ?? 1;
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
    this.connect(site, this.drainSide.resistance, 0, this.sourceSide.resistance);
  }

  evaluate(x: Float64Array, conditions: Conditions): void {
    const reversed = this.setBias(x, conditions);
    const { channel, vds, vbs } = this;
    channel.evaluate();
    if (!this.memoryless) this.gateCharge.evaluate(channel, reversed, conditions.transient);
    this.sourceSide.evaluate(vbs, conditions.settings.gmin);
    this.drainSide.evaluate(vbs - vds, conditions.settings.gmin);
    this.writeCurrents(reversed);
    this.writeCharges();
    // Meyer's capacitances change too fast with the bias to be left stale.
    this.trust(this.memoryless);
  }

  accept(x: Float64Array): void {
    const { source, drain, bulk } = this.gateCharge;
    const gate = x[this.gate];
    source.accept(gate - x[this.source]);
    drain.accept(gate - x[this.drain]);
    bulk.accept(gate - x[this.bulk]);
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
