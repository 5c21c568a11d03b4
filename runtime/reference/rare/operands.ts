// The lanes of registers and groups, as lists of numbers.
import type { Operand, RegisterField, RegisterOperand } from '../../../codegen/isa/types.js';
import { countTo } from '../../support/lists.js';
import type { Outcome } from '../lanes.js';
import { readLane, writeLane, type Execution } from '../state.js';
import { S, U, type Sign } from '../vocabulary.js';

/** One that clamps lanes says which. */
export type Whole = (step: Execution) => Outcome | void;

export const sizeOf = ({ bits, suffix }: Pick<RegisterOperand, 'bits' | 'suffix'>): number =>
  suffix === '.q' ? 128 : bits;

export const operandIn = ({ instruction }: Execution, field: RegisterField): RegisterOperand =>
  instruction.form.operands.find(
    (each: Operand) => each.kind === 'register' && each.field === field,
  ) as RegisterOperand;

/** The live bytes of each register of an operand. */
export function registersIn(step: Execution, field: RegisterField): Uint8Array[] {
  const { bank, count = 1, stride = 1 } = operandIn(step, field);
  const numbers = countTo(count).map((member) => step.instruction[field] + member * stride);
  return numbers.map((number) => (bank === 'p' ? step.state.p(number % 16) : step.state.z(number % 32)));
}

export const lanesIn = (bytes: Uint8Array, bits: number, sign: Sign = U): bigint[] =>
  countTo((8 * bytes.length) / bits).map((lane) =>
    (sign === S ? BigInt.asIntN : BigInt.asUintN)(bits, readLane(bytes, bits, lane)),
  );

/** A list for each register of an operand. */
export const read = (step: Execution, field: RegisterField, sign: Sign = U): bigint[][] =>
  registersIn(step, field).map((bytes) => lanesIn(bytes, sizeOf(operandIn(step, field)), sign));

/** To the destination's registers, end to end. Any lanes that are left become zero. */
export function write(step: Execution, values: readonly bigint[]): void {
  const bits = sizeOf(operandIn(step, 'd'));
  const lanes = step.state.vl / bits;
  registersIn(step, 'd').forEach((bytes, member) => {
    for (const lane of countTo(lanes)) writeLane(bytes, bits, lane, values[member * lanes + lane] ?? 0n);
  });
}

/** The first of each list, then the second of each, and so on. */
export const takingTurns = <Item>(lists: readonly (readonly Item[])[]): Item[] =>
  lists[0].flatMap((_, index) => lists.map((list) => list[index]));

export const chunks = <Item>(items: readonly Item[], length: number): Item[][] =>
  countTo(items.length / length).map((index) => items.slice(index * length, (index + 1) * length));

export const eachOf = <Entry>(names: string, entryOf: (name: string) => Entry): Record<string, Entry> =>
  Object.fromEntries(names.split(' ').map((name) => [name, entryOf(name)]));
