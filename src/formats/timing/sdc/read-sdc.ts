import { FALL, RISE, type ByEdge } from '../../../engine/timing/cells';
import type { Report } from '../../diagnostic';
import type { SourceFile } from '../../source';
import { quote } from '../../wording';
import type { Library } from '../cell-library';
import { Constraints, type Partly, type PortDelay } from '../constraints';
import type { Design } from '../design';
import { unitValue } from '../liberty/read-liberty';
import { MAX_CLOCKS } from '../limits';
import type { Sites } from '../sites';
import { Refusal } from './arithmetic';
import { keyOf, Objects } from './objects';
import { numberIn, Options } from './options';
import { queries, type Find } from './queries';
import { Tcl, type Handler } from './tcl';
import { ScriptError, type Command } from './tcl-syntax';

const CORNERS = 'rise fall min max';
const MAX_SHOWN = 200;

const shown = ({ text }: Command): string =>
  text
    .slice(0, MAX_SHOWN)
    .replace(/(\\\n|\s)+/g, ' ')
    .trim() + (text.length > MAX_SHOWN ? '…' : '');

export class SdcReader {
  readonly constraints = new Constraints();
  private readonly tcl: Tcl;
  private readonly objects: Objects;
  private readonly listed = new Set<string>();

  constructor(
    private readonly design: Design,
    private units: Library['units'],
    private readonly sites: Sites,
  ) {
    const { clocks } = this.constraints;
    this.tcl = new Tcl({ ...queries(design, clocks, this.find), ...this.commands() }, (command, reason) =>
      this.list(command, reason),
    );
    this.objects = new Objects(
      design,
      clocks,
      (work) => this.tcl.spend(work),
      (reason) => this.list(this.tcl.statement, `Applied in part. ${reason}`),
    );
  }

  read(file: SourceFile, report: Report): void {
    try {
      this.tcl.run(file.text, this.sites.add(file));
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      report.fail(this.sites.place(error.site), error.message, 'Correct the script.');
    }
  }

  private readonly find: Find = (lists, kinds, anyLevel) => {
    const items = lists
      .flatMap((list) => this.tcl.items(list))
      .flatMap((item) => item.match(/[^\s{}]+/g) ?? []);
    return this.objects.find(items, kinds, anyLevel);
  };

  private list(command: Command, reason: string): void {
    const key = `${command.site} ${reason}`;
    if (!this.listed.has(key))
      this.constraints.unapplied.push({
        place: this.sites.place(command.site),
        text: shown(command),
        reason,
      });
    this.listed.add(key);
  }

  private commands(): Record<string, Handler> {
    const { inputDelays, outputDelays, inputSlews } = this.constraints;
    return {
      current_design: ([name = this.design.name]) => {
        if (name !== this.design.name) throw new Refusal(`The design is ${quote(this.design.name)}.`);
        return name;
      },
      set_units: (args) =>
        this.setUnits(new Options(args, 'time= capacitance= resistance= voltage= current= power=')),
      create_clock: (args) => this.createClock(new Options(args, 'name= period= waveform= comment=')),
      set_clock_transition: (args) => this.setClock('slew', new Options(args, 'min max')),
      set_clock_uncertainty: (args) => this.setClock('uncertainty', new Options(args, 'setup hold')),
      set_input_delay: (args) => this.setDelay(inputDelays, 'input', args),
      set_output_delay: (args) => this.setDelay(outputDelays, 'output', args),
      set_input_transition: (args) => {
        const options = new Options(args, `${CORNERS} clock= clock_fall`);
        const slew = numberIn(options.rest[0], 'the transition', 0) * this.units.time;
        for (const port of this.ports(options, 'input')) setEdges(inputSlews, port, options, slew);
      },
      set_load: (args) => this.setLoad(new Options(args, `${CORNERS} pin_load wire_load`)),
      set_false_path: (args) =>
        this.setFalsePath(new Options(args, 'from= to= through= setup hold comment=')),
    };
  }

  private ports(options: Options, direction: 'input' | 'output'): number[] {
    const all = this.find(options.rest.slice(1), ['port']).map(({ index }) => index);
    const fitting = all.filter((port) => [direction, 'inout'].includes(this.design.ports[port].direction));
    const wrong =
      all.length > fitting.length &&
      all.find((port) => ![direction, 'inout'].includes(this.design.ports[port].direction));
    if (typeof wrong === 'number') {
      const reason = `${quote(this.design.ports[wrong].name)} is not an ${direction}.`;
      if (fitting.length === 0) throw new Refusal(reason);
      this.list(this.tcl.statement, `Applied in part. ${reason}`);
    }
    return fitting;
  }

  private setUnits(options: Options): void {
    const unit = (name: 'time' | 'capacitance', symbol: 's' | 'f'): number => {
      const text = options.get(name);
      const value = text === undefined ? this.units[name] : unitValue(text, symbol);
      if (value === undefined) throw new Refusal(`${quote(text ?? '')} is not a unit of ${name}.`);
      return value;
    };
    this.units = { time: unit('time', 's'), capacitance: unit('capacitance', 'f') };
  }

  private createClock(options: Options): void {
    const { clocks } = this.constraints;
    const period = numberIn(options.get('period'), 'the period') * this.units.time;
    if (period < 1e-9) throw new Refusal('The period must be above zero.');
    const waveform = this.tcl
      .items(options.get('waveform') ?? '')
      .map((time) => numberIn(time, 'an edge') * this.units.time);
    if (waveform.length !== 0 && waveform.length !== 2)
      throw new Refusal('A waveform has one rising and one falling edge.');
    const edges: ByEdge<number> = [waveform[RISE] ?? 0, waveform[FALL] ?? period / 2];
    const sources = options.rest.length > 0 ? this.find(options.rest, ['port', 'pin', 'net']) : [];
    const nets = sources.flatMap((source) => this.objects.netsOf(source));
    const name =
      options.get('name') ??
      (sources[0]?.kind === 'port'
        ? this.design.ports[sources[0].index].name
        : this.design.netNames[nets[0]]);
    if (!name) throw new Refusal('A clock needs a name or a port.');
    const known = clocks.findIndex((clock) => clock.name === name);
    if (known < 0 && clocks.length >= MAX_CLOCKS)
      throw new Refusal(`There may be ${MAX_CLOCKS} clocks at most.`);
    clocks[known < 0 ? clocks.length : known] = { name, period, edges, nets, slew: 0, uncertainty: 0 };
  }

  private setClock(property: 'slew' | 'uncertainty', options: Options): void {
    options.edges();
    const value = numberIn(options.rest[0], `the ${property}`) * this.units.time;
    for (const { index } of this.find(options.rest.slice(1), ['clock']))
      this.constraints.clocks[index][property] = value;
  }

  private setDelay(delays: Map<number, PortDelay>, direction: 'input' | 'output', args: string[]): void {
    const options = new Options(args, `${CORNERS} clock= clock_fall add_delay`);
    const edges = options.edges();
    const value = numberIn(options.rest[0], 'the delay') * this.units.time;
    const clock = options.has('clock') ? this.find(options.all('clock'), ['clock'])[0].index : -1;
    if (clock < 0 && direction === 'output') throw new Refusal('An output delay needs -clock.');
    const edge = options.has('clock_fall') ? FALL : RISE;
    for (const port of this.ports(options, direction)) {
      const old = delays.get(port);
      const same = old?.clock === clock && old.edge === edge;
      if (old && !same && options.has('add_delay')) {
        this.list(this.tcl.statement, 'A port is timed against one clock edge only.');
        continue;
      }
      const delay: Partly = same ? old.delay : [undefined, undefined];
      for (const each of edges)
        delay[each] = options.has('add_delay') ? Math.max(value, delay[each] ?? value) : value;
      delays.set(port, { clock, edge, delay });
    }
  }

  private setLoad(options: Options): void {
    const { pinLoads, wireLoads, netLoads } = this.constraints;
    const load = numberIn(options.rest[0], 'the load', 0) * this.units.capacitance;
    for (const { kind, index } of this.find(options.rest.slice(1), ['port', 'net'])) {
      if (kind === 'net') setEdges(netLoads, this.design.root(index), options, load);
      else setEdges(options.has('wire_load') ? wireLoads : pinLoads, index, options, load);
    }
  }

  private setFalsePath(options: Options): void {
    options.edges();
    if (options.rest.length > 0 || !['from', 'to', 'through'].some((name) => options.has(name)))
      throw new Refusal('It takes objects after -from, -through or -to.');
    const keys = (name: string) =>
      options.has(name)
        ? new Set(this.find(options.all(name), ['clock', 'port', 'pin', 'cell']).map(keyOf))
        : undefined;
    const through = options.all('through').map((list) => {
      const found = this.find([list], ['port', 'pin', 'net', 'cell']);
      if (found.some((each) => this.objects.isBranch(each)))
        throw new Refusal(
          '-through cannot single out one of the readers of a net. Name nets or output pins.',
        );
      return found.flatMap((each) => this.objects.netsOf(each));
    });
    const { statement } = this.tcl;
    this.constraints.falsePaths.push({
      from: keys('from'),
      through,
      to: keys('to'),
      place: this.sites.place(statement.site),
      text: shown(statement),
    });
  }
}

function setEdges(values: Map<number, Partly>, key: number, options: Options, value: number): void {
  const pair = values.get(key) ?? [undefined, undefined];
  for (const edge of options.edges()) pair[edge] = value;
  values.set(key, pair);
}
