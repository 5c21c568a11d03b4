// A block as JavaScript: parts that the engine can optimise, called in turn.
import { countsLanes } from '../isa/shapes.js';
import type { Instruction } from '../isa/types.js';
import { accessesMemory } from '../isa/uses.js';
import { checkpointsOf, passGraph, type Reach, type StraightCode } from '../lift/block.js';
import { isSegmentLocal } from '../lift/semantics/index.js';
import { CHECKPOINT_ADDRESS } from '../memory-map.js';
import { functionBody, JS_TARGET, type Body } from './function-body.js';
import { VIEWS } from './kernel-abi.js';
import { fusedStrategy } from './strategies/index.js';
import type { Strategy } from './strategy.js';

/** V8 never optimises a function of more than 60 KB of bytecode, so a block is cut into parts well below that. */
export const LARGEST_PART = 3000;

/** A processor overlaps lanes of so little work by itself, and one lane at a time needs fewer registers. */
const isBrief = ({ form: { bits, operation } }: Instruction): boolean =>
  bits > 8 && ['add', 'negate', 'absolute'].includes(operation.kind);

const bodyOf = (run: StraightCode, reach: Reach, wanted?: Strategy): Body =>
  functionBody(passGraph(JS_TARGET, run, reach), {
    parameters: ['segment'],
    strategyOf: (form) => fusedStrategy(form, wanted),
    keepsOrder: !run.instructions.every(isBrief),
  });

/** Counting the lanes of a whole predicate again for each segment would cost more than the rest. */
const isLocal = ({ form }: Instruction): boolean => isSegmentLocal(form) && !countsLanes(form);

const sizes = new Map<string, number>();

/** Measured once for each form. */
function sizeOf(instruction: Instruction, { vl, guard }: StraightCode): number {
  const [length, reach] = isLocal(instruction) ? ([128, 'lowest'] as const) : ([vl, 'whole'] as const);
  const key = `${instruction.form.name} ${length}`;
  const size =
    sizes.get(key) ?? bodyOf({ instructions: [instruction], vl: length, guard: { ...guard, checks: [] } }, reach).size;
  sizes.set(key, size);
  return size;
}

interface Part extends StraightCode {
  readonly instructions: Instruction[];
  /** The index of its first instruction. */
  readonly start: number;
}

/** A part leaves the register file up to date, so each starts at a checkpoint. */
function cutIntoParts(run: StraightCode): Part[] {
  const { instructions, vl } = run;
  const checkpoints = checkpointsOf(instructions);
  const parts: Part[] = [];
  let size = Infinity;
  instructions.forEach((instruction, index) => {
    const changesReach = vl > 128 && index > 0 && isLocal(instruction) !== isLocal(instructions[index - 1]);
    if (size > LARGEST_PART || changesReach || checkpoints.includes(index)) {
      parts.push({ ...run, instructions: [], start: index });
      size = 0;
    }
    parts[parts.length - 1].instructions.push(instruction);
    size += sizeOf(instruction, run);
  });
  return parts;
}

/** The body of a function of `views` that returns `run(times)`. Each segment goes through a local part on its own. */
export function blockSource(run: StraightCode, wanted?: Strategy): string {
  const { vl } = run;
  const functions: string[] = [];
  const callOf = (part: StraightCode, reach: Reach, segment: string): string => {
    const name = `part${functions.length}`;
    functions.push([`function ${name}(segment) {`, ...bodyOf(part, reach, wanted).lines].join('\n  ') + '\n}');
    return `${name}(${segment});`;
  };
  const calls = cutIntoParts(run).flatMap((part) => {
    const checkpoint = part.instructions.some(({ form }) => accessesMemory(form))
      ? [`i32[${CHECKPOINT_ADDRESS / 4}] = ${part.start};`]
      : [];
    if (vl === 128 || !isLocal(part.instructions[0])) return [...checkpoint, callOf(part, 'whole', '0')];
    const lowest = part.instructions.some(({ form }) => form.isa !== 'sve') ? [callOf(part, 'lowest', '0')] : [];
    const loop = `for (let segment = ${lowest.length}; segment < ${vl / 128}; segment++)`;
    return [...lowest, `${loop} ${callOf(part, 'segment', 'segment')}`];
  });
  return [
    `const { ${VIEWS.join(', ')} } = views;`,
    ...functions,
    'return function run(times) {',
    '  for (; times > 0; times--) {',
    ...calls.map((call) => `    ${call}`),
    '  }',
    '};',
  ].join('\n');
}
