/** What can be seen to be wrong with a circuit before it is simulated. */
import { checkCouplings } from './check-couplings';
import { checkValues } from './check-values';
import { type Circuit, GROUND, type Probe } from './circuit';
import { type Finding, listNames } from './finding';
import { floatingGroups, NodeSets, setsCurrent, setsVoltage } from './topology';

export function checkCircuit(circuit: Circuit): Finding[] {
  return [
    ...checkValues(circuit),
    ...voltageLoops(circuit),
    ...floatingNodes(circuit),
    ...danglingNodes(circuit),
    ...checkCouplings(circuit),
  ];
}

const MOST_LOOPS = 10;

/** What LTspice gives every inductor. */
const WINDING_OHMS = 1e-3;

/** An inductor is a short circuit only at DC, which a transient with `uic` never solves. */
function needsDc({ analyses }: Circuit): boolean {
  return analyses.length === 0 || analyses.some((analysis) => analysis.type !== 'tran' || !analysis.uic);
}

/** Gives a little resistance to each inductor that closes a loop of sources and inductors, as a driven winding does. */
export function openInductorLoops(circuit: Circuit): Finding[] {
  const { elements, nodes } = circuit;
  if (!needsDc(circuit)) return [];
  const sets = new NodeSets(nodes.length);
  for (const element of elements)
    if (setsVoltage(element) && element.kind !== 'inductor') sets.join(element.nodes[0], element.nodes[1]);
  const closing = elements.filter(
    (element) => element.kind === 'inductor' && !sets.join(element.nodes[0], element.nodes[1]),
  );
  if (closing.length === 0) return [];
  for (const inductor of closing) Object.assign(inductor, { resistance: WINDING_OHMS });
  const message = `A loop of voltage sources and inductors has no resistance, so 1 mΩ is put in series with ${listNames(closing.map(({ name }) => name))}. Add a resistor to choose the value.`;
  return [{ severity: 'warning', message, element: elements.indexOf(closing[0]) }];
}

function voltageLoops(circuit: Circuit): Finding[] {
  const { elements } = circuit;
  const sets = new NodeSets(circuit.nodes.length);
  const forest: number[] = [];
  const findings: Finding[] = [];
  elements.forEach((element, index) => {
    if (!setsVoltage(element) || (element.kind === 'inductor' && (element.resistance || !needsDc(circuit))))
      return;
    if (sets.join(element.nodes[0], element.nodes[1])) forest.push(index);
    else if (findings.length < MOST_LOOPS) {
      const loop = [...pathBetween(circuit, forest, element.nodes), index];
      // A source that follows a current can act as a resistance, and then the loop has a solution.
      const solvable = loop.some((k) => probesOf(circuit, k).some((probe) => 'element' in probe));
      findings.push({
        severity: solvable ? 'warning' : 'error',
        message: `A loop of voltage sources or inductors (${listNames(loop.map((k) => elements[k].name))}) leaves its current undetermined. Remove one, or put a small resistor in series.`,
        element: index,
      });
    }
  });
  return findings;
}

function pathBetween({ elements }: Circuit, forest: number[], [from, to]: number[]): number[] {
  const touching = new Map<number, number[]>();
  for (const index of forest) {
    for (const node of elements[index].nodes)
      if (!touching.get(node)?.push(index)) touching.set(node, [index]);
  }
  const across = (index: number, node: number) => elements[index].nodes[0] + elements[index].nodes[1] - node;
  const reachedBy = new Map([[from, -1]]);
  for (const node of reachedBy.keys()) {
    for (const index of touching.get(node) ?? []) {
      if (!reachedBy.has(across(index, node))) reachedBy.set(across(index, node), index);
    }
  }
  const path: number[] = [];
  for (let node = to; node !== from; node = across(path[path.length - 1], node))
    path.push(reachedBy.get(node) ?? -1);
  return path;
}

function probesOf({ elements }: Circuit, index: number): Probe[] {
  const element = elements[index];
  return 'control' in element ? [element.control] : 'inputs' in element ? [...element.inputs.values()] : [];
}

function nodesNamed(circuit: Circuit, nodes: number[]): string {
  const names = listNames(nodes.map((node) => circuit.nodes[node]));
  return nodes.length === 1 ? `Node ${names} has` : `Nodes ${names} have`;
}

function firstOn({ elements }: Circuit, node: number): number | undefined {
  const index = elements.findIndex((element) => element.nodes.includes(node));
  return index < 0 ? undefined : index;
}

function floatingNodes(circuit: Circuit): Finding[] {
  const { elements } = circuit;
  const floating = floatingGroups(circuit, false).flat();
  if (floating.length === 0) return [];
  const groupOf = new Map(
    floatingGroups(circuit, true).flatMap((group) => group.map((node) => [node, group])),
  );
  const feeds = new Map<number[], number[]>();
  elements.forEach((element, index) => {
    const ends = element.nodes.map((node) => groupOf.get(node));
    if (!setsCurrent(element) || ends[0] === ends[1]) return;
    for (const group of ends) if (group && !feeds.get(group)?.push(index)) feeds.set(group, [index]);
  });
  const findings = [...feeds].map(([group, sources]): Finding => {
    // Feedback round a controlled source can fix the voltage, and a current into a gate charges it.
    const hopeless =
      sources.every((k) => elements[k].kind === 'current') &&
      !elements.some(({ kind, nodes }) => kind === 'mosfet' && groupOf.get(nodes[1]) === group);
    return {
      severity: hopeless ? 'error' : 'warning',
      message: `${nodesNamed(circuit, group)} no path to ground but through current sources (${listNames(sources.map((k) => elements[k].name))}). Add a resistor for the current to flow in.`,
      element: sources[0],
    };
  });
  const rest = floating.filter((node) => !feeds.has(groupOf.get(node) ?? []));
  if (rest.length === 0) return findings;
  const message = `${nodesNamed(circuit, rest)} no DC path to ground. A very small conductance to ground sets the DC voltage; use .ic or a resistor to choose it.`;
  return [...findings, { severity: 'warning', message, element: firstOn(circuit, rest[0]) }];
}

function danglingNodes(circuit: Circuit): Finding[] {
  const connections = new Int32Array(circuit.nodes.length);
  circuit.elements.forEach((element, index) => {
    if (element.kind === 'coupling') return;
    // The output of a voltage source is well defined with nothing on it.
    const weight = setsVoltage(element) && element.kind !== 'inductor' ? 2 : 1;
    const { nodes } = element;
    for (let k = 0; k < nodes.length; k++) connections[nodes[k]] += weight;
    for (const probe of probesOf(circuit, index)) {
      if ('node' in probe) for (const node of [probe.node, probe.reference]) connections[node]++;
    }
  });
  const dangling = [...connections.keys()].filter((node) => node !== GROUND && connections[node] === 1);
  if (dangling.length === 0) return [];
  const message = `${nodesNamed(circuit, dangling)} only one connection. Check the spelling.`;
  return [{ severity: 'warning', message, element: firstOn(circuit, dangling[0]) }];
}
