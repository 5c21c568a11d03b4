import type { Graph } from './graph.js';
import { isLeaf, schedule } from './passes/schedule.js';
import type { Value } from './value.js';

function nameOf(value: Value): string {
  if (!isLeaf(value)) return `%${value.id}`;
  return value.op === 'parameter' ? `parameter${value.index}` : `0x${value.constant?.toString(16)}`;
}

function lineOf(value: Value): string {
  const { op, type, bits, signed, constant, pattern, access, lane, widening, width, check, instruction } = value;
  const details = [
    constant !== undefined && `0x${constant.toString(16).padStart(32, '0')}`,
    access && `${access.bytes} bytes at +${access.offset}`,
    lane !== undefined && `lane ${lane}`,
    widening && `${widening.from} bits from lane ${widening.first} by ${widening.step}`,
    width && `${width} bytes`,
    check && `${check.lowest} to ${check.highest}`,
    instruction?.name ?? value.callee,
    pattern && `[${pattern.join(' ')}]`,
    ...value.args.map(nameOf),
  ];
  return `  ${nameOf(value)}: ${type} = ${op}.${signed ? 's' : 'u'}${bits} ${details.filter(Boolean).join(', ')}`.trimEnd();
}

/** The live values of a graph in their blocks, for reading while working on a pass. */
export function printGraph(graph: Graph): string {
  const { flow, values, useCounts } = schedule(graph);
  const lines = [...flow.keys()].flatMap(({ id, phis, successors }) => [
    `block${id}:`,
    ...[...phis.filter((phi) => useCounts[phi.id] > 0), ...values[id]].map(lineOf),
    ...successors.map((next) => `  -> block${next.id}`),
  ]);
  return `${lines.join('\n')}\n`;
}
