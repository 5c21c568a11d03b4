import type { Instruction, Operand } from '../../codegen/isa/types.js';
import type { Source } from './semantics.js';

export interface ReferenceState {
  readonly vl: number;
  /** Live bytes of a register. */
  z(register: number): Uint8Array;
  p(register: number): Uint8Array;
  setQc(): void;
}

export function readLane(bytes: Uint8Array, bits: number, lane: number): bigint {
  let value = 0n;
  for (let at = ((lane + 1) * bits) / 8 - 1; at >= (lane * bits) / 8; at--) value = (value << 8n) | BigInt(bytes[at]);
  return value;
}

export function writeLane(bytes: Uint8Array, bits: number, lane: number, value: bigint): void {
  for (let at = (lane * bits) / 8; at < ((lane + 1) * bits) / 8; at++, value >>= 8n) bytes[at] = Number(value & 0xffn);
}

export function isActive(predicate: Uint8Array, bits: number, lane: number): boolean {
  const bit = (lane * bits) / 8;
  return (predicate[Math.floor(bit / 8)] >> (bit % 8)) % 2 === 1;
}

function countByPattern(pattern: number, lanes: number): number {
  const ifItFits = (count: number): number => (count <= lanes ? count : 0);
  if (pattern === 0) return 2 ** Math.floor(Math.log2(lanes));
  if (pattern <= 8) return ifItFits(pattern);
  if (pattern <= 13) return ifItFits(16 << (pattern - 9));
  if (pattern === 29) return 4 * Math.floor(lanes / 4);
  if (pattern === 30) return 3 * Math.floor(lanes / 3);
  return pattern === 31 ? lanes : 0;
}

function immediateValue(operand: Operand, instruction: Instruction, state: ReferenceState): number {
  const { form, g, t: pattern } = instruction;
  const immediate = Number(instruction.immediate);
  const lanes = state.vl / form.bits;
  if (operand.kind === 'pattern') return countByPattern(pattern, lanes) * immediate;
  if (operand.kind !== 'counted') return immediate;
  return Array.from({ length: lanes }, (_, lane) => isActive(state.p(g), form.bits, lane)).filter(Boolean).length;
}

export function sourceOf(
  operand: Operand,
  instruction: Instruction,
  state: ReferenceState,
  indexGroup: number,
): Source {
  if (operand.kind !== 'register') {
    const value = BigInt(immediateValue(operand, instruction, state));
    return { signed: () => value, unsigned: () => value };
  }
  const { bits, index, field } = operand;
  const bytes = state.z(instruction[field]);
  // An index counts from the start of the 128-bit segment that holds the lane.
  const position = (lane: number): number =>
    index ? lane - (lane % (128 / bits)) + instruction.i * indexGroup + (lane % indexGroup) : lane;
  const unsigned = (lane: number): bigint => readLane(bytes, bits, position(lane));
  return { unsigned, signed: (lane) => BigInt.asIntN(bits, unsigned(lane)) };
}
