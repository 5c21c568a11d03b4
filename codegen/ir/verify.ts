// Checks what every pass assumes of a graph and must keep: types, the shape of blocks, and that values reach their uses.

import { widthOf, type Graph } from './graph.js';
import { liveValues } from './passes/live.js';
import { analyseFlow, dominates, type FlowNode } from './passes/loops.js';
import { SIGNATURES, type OperandType } from './signatures.js';
import { ZERO_BYTE, type Block, type Op, type Type, type Value } from './value.js';

const SUCCESSOR_COUNTS: Partial<Record<Op, number>> = { return: 0, jump: 1, branch: 2 };

function demand(holds: boolean, subject: Value | Block, problem: string): void {
  if (!holds)
    throw new Error(`${'op' in subject ? `%${subject.id} = ${subject.op}` : `block${subject.id}`} ${problem}`);
}

function expectedType(wanted: OperandType, { type, bits, args }: Value, given: Type): Type {
  if (wanted === 'own') return type;
  if (wanted === 'first') return args[0].type;
  if (wanted === 'lane') return bits === 64 ? 'i64' : 'i32';
  return wanted === 'any' ? given : wanted;
}

function verifyTypes(value: Value): void {
  const { operands, rest, results } = SIGNATURES[value.op];
  const { type, args } = value;
  demand(results.includes(type), value, `cannot give ${type}`);
  demand(
    rest ? args.length >= operands.length : args.length === operands.length,
    value,
    `cannot take ${args.length} operands`,
  );
  args.forEach((given, index) => {
    const expected = expectedType(operands[index] ?? rest, value, given.type);
    demand(given.type === expected, value, `takes ${expected} as operand ${index}, not ${given.type}`);
  });
}

function verifyFields(value: Value): void {
  const { lane, bits, access, type } = value;
  if (lane !== undefined) demand(lane >= 0 && lane < 128 / bits, value, `has no lane ${lane}`);
  if (access) demand(8 * access.bytes <= widthOf(type) && access.offset >= 0, value, 'has an impossible access');
  if (value.op === 'shuffle') {
    const isInside = (from: number): boolean => from >= ZERO_BYTE && from < 16 * value.args.length;
    demand(value.pattern.length === 16 && value.pattern.every(isInside), value, 'picks bytes that it lacks');
  }
}

function verifyBlock(block: Block): void {
  const { effects, successors, predecessors, phis } = block;
  const ends = effects.filter(({ op }) => op in SUCCESSOR_COUNTS);
  demand(ends.length === 1 && ends[0] === effects.at(-1), block, 'must end with its one jump, branch or return');
  demand(successors.length === SUCCESSOR_COUNTS[ends[0].op], block, `has ${successors.length} successors`);
  for (const arm of successors.length > 1 ? successors : [])
    demand(arm.predecessors.length === 1, arm, 'is the arm of a branch, and so must have one predecessor');
  for (const each of phis)
    demand(each.args.length === predecessors.length, each, 'needs one operand for each predecessor');
}

/** Throws an error that names the first value or block to break a rule. */
export function verifyGraph(graph: Graph): void {
  const flow = analyseFlow(graph.blocks[0], ({ successors }) => successors);
  const nodeOf = (block: Block): FlowNode<Block> => flow.get(block) as FlowNode<Block>;
  for (const [block, node] of flow) {
    verifyBlock(block);
    for (const latch of node.predecessors)
      demand(latch.rank < node.rank || dominates(node, latch), block, 'is entered in the middle of a loop');
  }

  // The first block in which each value can be computed.
  const earliest = new Map<Value, FlowNode<Block>>();
  const reaches = (operand: Value, user: FlowNode<Block>): boolean => dominates(earliest.get(operand) ?? user, user);
  const live = liveValues(graph);
  for (const value of live) {
    verifyTypes(value);
    verifyFields(value);
    const deeper = (node: FlowNode<Block>, operand: Value): FlowNode<Block> =>
      reaches(operand, node) ? node : (earliest.get(operand) as FlowNode<Block>);
    earliest.set(value, value.block ? nodeOf(value.block) : value.args.reduce(deeper, nodeOf(graph.blocks[0])));
  }
  for (const value of live) {
    value.args.forEach((operand, edge) => {
      const user =
        value.op === 'phi' ? nodeOf(value.block.predecessors[edge]) : (earliest.get(value) as FlowNode<Block>);
      demand(reaches(operand, user), value, `uses %${operand.id}, which not every path has computed`);
    });
  }
}
