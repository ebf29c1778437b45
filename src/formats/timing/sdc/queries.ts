/** The commands that list objects. */
import type { Clock } from '../constraints';
import type { Design } from '../design';
import { Refusal } from './arithmetic';
import { keyOf, type Found, type Kind } from './objects';
import { Options } from './options';
import type { Handler } from './tcl';

export type Find = (lists: string[], kinds: Kind[], anyLevel?: boolean) => Found[];

export function queries(design: Design, clocks: Clock[], find: Find): Record<string, Handler> {
  const keys = (kind: Kind, indices: number[]): string =>
    indices.map((index) => keyOf({ kind, index })).join(' ');
  const ports = (not: 'input' | 'output', without: number[] = []): string =>
    keys(
      'port',
      design.ports.flatMap(({ direction, net }, port) =>
        direction === not || without.includes(net) ? [] : [port],
      ),
    );
  const getters = (['port', 'pin', 'net', 'cell', 'clock'] as const).flatMap((kind) => {
    const get: Handler = (args) => {
      const options = new Options(args, 'quiet hierarchical');
      return find(options.rest.length > 0 ? options.rest : ['*'], [kind], options.has('hierarchical'))
        .map(keyOf)
        .join(' ');
    };
    return [
      [`get_${kind}s`, get],
      [`get_${kind}`, get],
    ] as const;
  });
  return {
    ...Object.fromEntries(getters),
    all_inputs: (args) =>
      ports(
        'output',
        new Options(args, 'no_clocks').has('no_clocks') ? clocks.flatMap(({ nets }) => nets) : [],
      ),
    all_outputs: (args) => {
      if (args.length > 0) throw new Refusal('all_outputs takes no options here.');
      return ports('input');
    },
    all_clocks: () => keys('clock', [...clocks.keys()]),
    all_registers: (args) => {
      const options = new Options(args, 'cells data_pins clock_pins output_pins');
      const registers = [...design.masters.keys()].filter(
        (instance) => design.masters[instance].launches.length > 0,
      );
      const pins = registers.flatMap((instance) => {
        const { launches, captures } = design.masters[instance];
        const chosen = [
          ...(options.has('data_pins') ? captures.map(({ pin }) => pin) : []),
          ...(options.has('clock_pins') ? launches.map(({ clock }) => clock) : []),
          ...(options.has('output_pins') ? launches.map(({ pin }) => pin) : []),
        ];
        return chosen.filter((pin) => pin >= 0).map((pin) => design.firstPin[instance] + pin);
      });
      return pins.length > 0 ? keys('pin', pins) : keys('cell', registers);
    },
  };
}
