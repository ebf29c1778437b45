import { useState } from 'react';
import { FALL, RISE, type GateType, type PairTable } from '../../engine/timing/cells';
import { pairResponse } from '../../engine/timing/library/pair-lookup';
import { formatEngineering } from '../../formats/numbers';
import { Plot, type Series } from '../../views/plot/Plot';

import './cell-tables.css';

const PS_PER_NS = 1000;

/** The table is linear between its differences, so those points draw it exactly. */
function curveOf(table: PairTable, [slew0, slew1, load]: number[], reach: number) {
  const x = [-reach, ...table.differences, reach].map((share) => share * (slew0 + slew1));
  const out = new Float64Array(2);
  const y = x.map((difference) => {
    pairResponse(table, slew0, slew1, difference, load, out);
    return out[0] * PS_PER_NS;
  });
  return { x: x.map((difference) => difference * PS_PER_NS), y };
}

function Choice(props: { label: string; names: string[]; value: number; onChange(index: number): void }) {
  return (
    <label>
      {props.label}
      <select value={props.value} onChange={({ target }) => props.onChange(Number(target.value))}>
        {props.names.map((name, index) => (
          <option key={name} value={index}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A cell's delay against the difference between its two inputs' arrivals. */
export function CellTables({ types }: { types: GateType[] }) {
  const [chosen, setChosen] = useState(0);
  const [point, setPoint] = useState([2, 2, 2]);
  const paired = types.filter(({ pairs }) => pairs);
  const single = [
    ...new Set(types.filter(({ pairs, pins }) => !pairs && pins.length > 1).map(({ name }) => name)),
  ];
  const rest = single.length > 0 && <p className="help">Timed one input at a time: {single.join(', ')}.</p>;
  const type = paired.at(chosen) ?? paired.at(0);
  const pairs = type?.pairs;
  if (!pairs) {
    return (
      <div className="cell-tables">
        <p className="help">
          No cell here has a multi-input table. Add the cells as SPICE subcircuits to get them.
        </p>
        {rest}
      </div>
    );
  }
  const { slews, loads } = pairs[RISE];
  const slewNames = slews.map((slew) => formatEngineering(slew * 1e-9, 's', 3));
  const axes = [
    { label: `Slew of ${type.pins[0]}`, names: slewNames },
    { label: `Slew of ${type.pins[1]}`, names: slewNames },
    { label: 'Load', names: loads.map((load) => formatEngineering(load * 1e-12, 'F', 3)) },
  ];
  const at = [slews[point[0]], slews[point[1]], loads[point[2]]];
  const reach = 1.25 * Math.max(...pairs.flatMap(({ differences }) => differences));
  const series: Series[] = [
    { ...curveOf(pairs[RISE], at, reach), label: 'Output rises', colour: 'series1', style: 'line-dots' },
    { ...curveOf(pairs[FALL], at, reach), label: 'Output falls', colour: 'series2', style: 'line-dots' },
  ];
  return (
    <div className="cell-tables">
      <div>
        <Choice
          label="Cell"
          names={paired.map(({ name }) => name)}
          value={paired.indexOf(type)}
          onChange={setChosen}
        />
        {axes.map((axis, index) => (
          <Choice
            key={index}
            {...axis}
            value={point[index]}
            onChange={(to) => setPoint(point.with(index, to))}
          />
        ))}
      </div>
      <Plot
        title="Delay, ps"
        series={series}
        x={{ label: `${type.pins[1]} after ${type.pins[0]}, ps` }}
        y={{}}
      />
      <p className="help">
        Both inputs switch the same way. The delay counts from the one that decides the output; far apart, it
        is that input’s alone.
      </p>
      {rest}
    </div>
  );
}
