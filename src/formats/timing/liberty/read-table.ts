import type { Table } from '../../../engine/timing/cells';
import { quote } from '../../wording';
import { attributeOf, numbersIn, textOf, type Group, type LibertyText } from './syntax';

/** What a library gives to all its cells. Scales turn its numbers into ns and pF. */
export interface Context {
  source: LibertyText;
  library: Group;
  templates: Map<string, Group>;
  scales: { time: number; slew: number; capacitance: number };
}

const AXES = new Map<string, ['rows' | 'columns', 'slew' | 'capacitance']>([
  ['input_net_transition', ['rows', 'slew']],
  ['input_transition_time', ['rows', 'slew']],
  ['total_output_net_capacitance', ['columns', 'capacitance']],
  ['constrained_pin_transition', ['rows', 'slew']],
  ['related_pin_transition', ['columns', 'slew']],
]);

/** An axis that the table lacks gets two points with equal values. */
export function readTable(
  { source, templates, scales }: Context,
  group: Group,
  quantity: 'time' | 'slew',
): Table {
  const [name = 'scalar'] = group.names;
  const template = templates.get(name);
  if (!template && name !== 'scalar')
    throw source.fault(group, `There is no table template ${quote(name)}.`, 'Add its lu_table_template.');
  const axes = { rows: { points: [0, 1], stride: 0 }, columns: { points: [0, 1], stride: 0 } };
  let size = 1;
  for (const number of [3, 2, 1]) {
    const variable = template && textOf(template, `variable_${number}`);
    if (!template || !variable) continue;
    const index = attributeOf(group, `index_${number}`) ?? attributeOf(template, `index_${number}`);
    if (!index)
      throw source.fault(group, `The table has no index_${number}.`, 'Give it here or in the template.');
    const points = numbersIn(source, index);
    if (points.some((point, at) => at > 0 && point <= points[at - 1]))
      throw source.fault(index, 'The index does not increase.', 'Sort it, with its values.');
    const axis = AXES.get(variable);
    // The load on a cell's other output is taken as the least in the table.
    if (!axis && !variable.startsWith('related_out_'))
      throw source.fault(
        group,
        `A table over ${quote(variable)} is not supported.`,
        'Use tables over slew and load.',
      );
    if (axis && points.length > 1)
      axes[axis[0]] = { points: points.map((point) => point * scales[axis[1]]), stride: size };
    size *= points.length;
  }
  const attribute = attributeOf(group, 'values');
  const numbers = attribute ? numbersIn(source, attribute) : [];
  if (numbers.length !== size)
    throw source.fault(
      attribute ?? group,
      `The table has ${numbers.length} values, and its indices call for ${size}.`,
      'Make them agree.',
    );
  const { rows, columns } = axes;
  const values = rows.points.flatMap((_, row) =>
    columns.points.map(
      (__, column) => numbers[row * rows.stride + column * columns.stride] * scales[quantity],
    ),
  );
  return { rows: rows.points, columns: columns.points, values };
}
