// What an instruction read and wrote, lane by lane.
import { isRegister } from '../../codegen/isa/shapes.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { usesMatrix, writesMatrix } from '../../codegen/isa/uses.js';
import type { Outcome } from '../reference/lanes.js';
import { isActive, readLane, type ReferenceState } from '../reference/state.js';
import { laneCount, registersOf, type RegisterName } from './register-names.js';
import { elementsOfTile, partOfMatrix, type MatrixPart } from './tiles.js';

/** The contents of one register, cut as an instruction sees it. */
export interface Lanes {
  /** Such as `z1.h`, `p0.s`, `za0.s`, `x4` or `nzcv`. */
  readonly name: string;
  /** The size of a lane. */
  readonly bits: number;
  /** How the instruction reads them. */
  readonly signed: boolean;
  /** Their format, where the instruction takes them for floats. `values` then holds their bits. */
  readonly float?: 'f16' | 'bf16' | 'f32' | 'f64';
  /** Unsigned. A predicate has 1 for an active lane. */
  readonly values: readonly bigint[];
  /** Of a part of ZA, whose values go row by row. */
  readonly columns?: number;
}

export interface Effect {
  /** From before the instruction. */
  readonly sources: readonly Lanes[];
  /** The registers that it wrote, from after it. */
  readonly results: readonly Lanes[];
  /** Lanes of the first result, by number. */
  readonly saturated: readonly number[];
  /** The lanes that its predicate left out, by number. */
  readonly inactive: readonly number[];
}

function lanesOfMatrix({ text, float, elements }: MatrixPart, signed: boolean): Lanes {
  const bits = 8 * elements[0][0].length;
  const values = elements.flat().map((element) => readLane(element, bits, 0));
  return { name: text, bits, signed, ...(float && { float }), values, columns: elements[0].length };
}

/** @internal */
export function lanesOf(state: ReferenceState, register: RegisterName, signed: boolean): Lanes {
  const { text: name, bank, number, bits, firstLane, float, isCounter } = register;
  if (bank === 'za') return lanesOfMatrix({ ...register, elements: elementsOfTile(state, register) }, signed);
  const values = Array.from({ length: laneCount(register, state.vl) }, (_, lane) => {
    if (isCounter) return readLane(state.p(number), bits, 0);
    if (bank === 'p') return BigInt(isActive(state.p(number), bits, lane));
    if (bank === 'z') return readLane(state.z(number), bits, firstLane + lane);
    return bank === 'x' ? BigInt.asUintN(bits, state.x[number]) : BigInt(state.nzcv);
  });
  return { name, bits, signed: signed && (bank === 'z' || bank === 'x'), ...(float && { float }), values };
}

/** @internal `execute` runs the instruction on the state, and gives the reference's outcome. */
export function effectOf(state: ReferenceState, instruction: Instruction, execute: () => Outcome): Effect {
  const { form } = instruction;
  const { shape, operation } = form;
  const part = usesMatrix(form) ? partOfMatrix(state, instruction) : undefined;
  const sources = registersOf(instruction, 'reads').map((register) => {
    const index = shape.sources.findLastIndex(
      (source) => isRegister(source) && instruction[source.from] === register.number,
    );
    return lanesOf(
      state,
      register,
      operation.float ? operation.float.source !== 'u' : (operation.signed[index] ?? operation.resultSigned),
    );
  });
  // What is added to a tile is shown, and not the tile twice.
  if (part && !writesMatrix(form)) sources.push(lanesOfMatrix(part, true));
  const { saturated, inactive } = execute();
  const results = registersOf(instruction, 'writes').map((register) =>
    lanesOf(state, register, operation.resultSigned),
  );
  if (part && writesMatrix(form)) results.push(lanesOfMatrix(part, true));
  return { sources, results, saturated, inactive };
}
