// Instructions on general registers. Those on W registers work in 32 bits.
import { loadWord, storeAt } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import { repeated } from '../../isa/bit-masks.js';
import { SHIFTS } from '../../isa/operands/general.js';
import { operationOf, type GeneralKind, type Shift, type SystemKind } from '../../isa/operations.js';
import { operandOf } from '../../isa/shapes.js';
import type { RegisterField } from '../../isa/types.js';
import { FPCR_WRITTEN_ADDRESS } from '../../memory-map.js';
import { FPCR_ADDRESS, FPSR, FPSR_ADDRESS, QC_ADDRESS, STATUS_REGISTERS } from '../../register-file.js';
import { arithmeticFlags, carryOf, conditionalFlags, flagsFrom, flagsOfSum, holds } from '../flags.js';
import type { Frame, Semantics } from '../frame.js';
import { flushSaturation, takeSaturation } from '../registers.js';
import { logicOf } from './bits.js';

/** In the size that the operand has. */
export const readGeneral = (frame: Frame, field: RegisterField): Value =>
  s.resize(operandOf(frame.form, field).bits, false, frame.x(field));

const writing =
  (compute: (frame: Frame, n: () => Value) => Value): Semantics =>
  (frame) =>
    frame.setX(
      'd',
      s.extend(
        false,
        compute(frame, () => readGeneral(frame, 'n')),
      ),
    );

const rotateRight = (a: Value, count: Value): Value =>
  s.or(s.shiftRight(false, a, count), s.shiftLeft(a, s.negate(count)));

const shifted = (shift: Shift, a: Value, count: Value): Value =>
  shift === 'lsl'
    ? s.shiftLeft(a, count)
    : shift === 'ror'
      ? rotateRight(a, count)
      : s.shiftRight(shift === 'asr', a, count);

/** Register m as field t extends it, then shifted left by the immediate. */
export function extendedIndex(frame: Frame, bits: number): Value {
  const { t } = frame.instruction;
  return s.shiftLeft(s.extendFrom(8 << (t & 3), t >= 4, s.resize(bits, false, frame.x('m'))), frame.count);
}

const immediateOf = ({ form, immediate, count }: Frame): Value => (form.bits === 64 ? immediate : count);

function secondSource(frame: Frame): Value {
  const { form, instruction } = frame;
  if (form.fields.m.length === 0) return immediateOf(frame);
  const { kind } = form.operands[form.operands.length - 1];
  if (kind === 'extended') return extendedIndex(frame, form.bits);
  return kind === 'shift'
    ? shifted(SHIFTS[instruction.t], readGeneral(frame, 'm'), frame.count)
    : readGeneral(frame, 'm');
}

function addGeneral(frame: Frame, n: () => Value): Value {
  const { subtracts = false, readsFlags, setsFlags } = frame.form.operation;
  const a = n();
  const b = secondSource(frame);
  if (!readsFlags) {
    if (setsFlags) frame.setFlags(...arithmeticFlags(subtracts, a, b));
    return subtracts ? s.subtract(a, b) : s.add(a, b);
  }
  const addend = subtracts ? s.invert(b) : b;
  const carry = carryOf(frame.flags());
  const sum = s.add(s.add(a, addend), s.resize(frame.form.bits, false, carry));
  if (setsFlags) frame.setFlags(flagsFrom(flagsOfSum(a, addend, sum, carry)));
  return sum;
}

function logicGeneral(frame: Frame, n: () => Value): Value {
  const { logic, setsFlags } = operationOf(frame.form, 'logicGeneral');
  const result = logicOf(logic, n(), secondSource(frame));
  if (setsFlags) frame.setFlags(...arithmeticFlags(false, result, s.like(result, 0)));
  return result;
}

function moveWide(frame: Frame): Value {
  const { logic, accumulates } = frame.form.operation;
  const value = immediateOf(frame);
  if (accumulates) return s.or(s.and(readGeneral(frame, 'd'), ~(0xffffn << BigInt(16 * frame.instruction.s))), value);
  return logic ? s.invert(value) : value;
}

/** Bits r to s go to the bottom. Or, where s is less, bits 0 to s move up by r less than the size. */
function bitField(frame: Frame, n: () => Value): Value {
  const { bits, operation } = frame.form;
  const [signed] = operation.signed;
  const [rotation, highest] = (['r', 's'] as const).map((name) => frame.field(name));
  const reposition = (a: Value): Value => {
    if (rotation.constant === undefined || highest.constant === undefined) {
      const spare = s.subtract(s.i32(bits - 1), highest);
      const kept = s.shiftRight(signed, s.shiftLeft(a, spare), spare);
      return s.select(
        s.less(false, highest, rotation),
        s.shiftLeft(kept, s.negate(rotation)),
        s.shiftRight(signed, kept, rotation),
      );
    }
    // Known fields often need fewer shifts.
    const r = Number(rotation.constant);
    const top = Number(highest.constant);
    if (top < r) return s.shiftLeft(top + 1 === r ? a : s.extendFrom(top + 1, signed, a), bits - r);
    if (r === 0 || !signed)
      return s.extendFrom(top === bits - 1 ? bits : top - r + 1, signed, s.shiftRight(false, a, r));
    return s.shiftRight(true, s.shiftLeft(a, bits - 1 - top), bits - 1 - top + r);
  };
  const moved = reposition(n());
  return operation.accumulates
    ? s.or(moved, s.and(readGeneral(frame, 'd'), s.invert(reposition(s.like(moved, -1)))))
    : moved;
}

/** Reverses the pieces in each group, by swapping neighbours of each size in turn. */
function reverseGeneral({ form: { bits, operation } }: Frame, n: () => Value): Value {
  let value = n();
  for (let width = operation.pieceBits ?? bits; width < (operation.size ?? bits); width *= 2) {
    const lower = repeated((1n << BigInt(width)) - 1n, 2 * width);
    value = s.or(s.and(s.shiftRight(false, value, width), lower), s.shiftLeft(s.and(value, lower), width));
  }
  return value;
}

function select(frame: Frame, n: () => Value): Value {
  const { otherwise } = frame.form.operation;
  const m = readGeneral(frame, 'm');
  const other =
    otherwise === 'next'
      ? s.add(m, 1)
      : otherwise === 'inverse'
        ? s.invert(m)
        : otherwise === 'negative'
          ? s.negate(m)
          : m;
  return s.select(holds(frame.flags(), frame.instruction.c), n(), other);
}

function compareIf(frame: Frame): void {
  const { form, c } = frame.instruction;
  const compared = arithmeticFlags(Boolean(form.operation.subtracts), readGeneral(frame, 'n'), secondSource(frame));
  frame.setFlags(...conditionalFlags(holds(frame.flags(), c), compared, frame.field('s')));
}

function multiplyGeneral(frame: Frame, n: () => Value): Value {
  const { bits, operation } = frame.form;
  const [a, b] = [n(), readGeneral(frame, 'm')].map((source) => s.resize(bits, operation.signed[0], source));
  return (operation.subtracts ? s.subtract : s.add)(readGeneral(frame, 'a'), s.multiply(a, b));
}

/** The high 64 bits of a product, from the four products of words, summed by column. */
export function topOfProduct(signed: boolean, a: Value, b: Value): Value {
  const low = (value: Value): Value => s.extendFrom(32, false, value);
  const high = (value: Value): Value => s.shiftRight(signed, value, 32);
  const first = s.add(s.multiply(high(a), low(b)), s.shiftRight(false, s.multiply(low(a), low(b)), 32));
  const second = s.add(s.multiply(low(a), high(b)), low(first));
  return s.add(s.add(s.multiply(high(a), high(b)), high(first)), high(second));
}

function crc32(frame: Frame, n: () => Value): Value {
  const { size, polynomial } = operationOf(frame.form, 'crc32');
  let remainder = s.xor(s.extend(false, n()), s.extendFrom(size, false, frame.x('m')));
  for (let bit = 0; bit < size; bit++)
    remainder = s.xor(s.shiftRight(false, remainder, 1), s.and(s.negate(s.and(remainder, 1)), polynomial));
  return s.wrap(remainder);
}

export const GENERAL: Readonly<Record<GeneralKind, Semantics>> = {
  addGeneral: writing(addGeneral),
  logicGeneral: writing(logicGeneral),
  shiftGeneral: writing((frame, n) =>
    shifted(operationOf(frame.form, 'shiftGeneral').shift, n(), s.wrap(frame.x('m'))),
  ),
  reverseGeneral: writing(reverseGeneral),
  leadingGeneral: writing(({ form }, n) =>
    form.operation.signed[0]
      ? s.subtract(s.leadingZeros(s.xor(n(), s.shiftRight(true, n(), form.bits - 1))), 1)
      : s.leadingZeros(n()),
  ),
  multiplyGeneral: writing(multiplyGeneral),
  topGeneral: writing((frame, n) => topOfProduct(frame.form.operation.signed[0], n(), frame.x('m'))),
  divideGeneral: writing((frame, n) => s.divide(frame.form.operation.signed[0], n(), readGeneral(frame, 'm'))),
  address: writing(({ form, pc, immediate }) => s.add(s.and(pc, -operationOf(form, 'address').alignment), immediate)),
  moveWide: writing(moveWide),
  bitField: writing(bitField),
  extractPair: writing((frame, n) =>
    s.or(
      s.shiftRight(false, readGeneral(frame, 'm'), frame.count),
      s.shiftLeft(s.shiftLeft(n(), 1), s.invert(frame.count)),
    ),
  ),
  select: writing(select),
  compareIf,
  crc32: writing(crc32),
};

const QC_BIT = Math.log2(FPSR.QC);
const FLAGS_BIT = 28;

export const SYSTEM: Readonly<Record<SystemKind, Semantics>> = {
  nothing: () => undefined,
  // Where a branch goes is for the lifter of functions to say.
  branch: () => undefined,
  readFlags: writing((frame) => s.shiftLeft(frame.flags(), FLAGS_BIT)),
  writeFlags: (frame) => frame.setFlags(s.shiftRight(false, s.wrap(frame.x('n')), FLAGS_BIT)),
  readControl: writing(() => loadWord(FPCR_ADDRESS)),
  writeControl(frame) {
    const bits = s.wrap(frame.x('n'));
    storeAt(FPCR_WRITTEN_ADDRESS, s.or(loadWord(FPCR_WRITTEN_ADDRESS), bits));
    storeAt(FPCR_ADDRESS, s.and(bits, STATUS_REGISTERS.fpcr.mask));
  },
  readStatus: writing(() => {
    flushSaturation();
    return s.or(loadWord(FPSR_ADDRESS), s.shiftLeft(s.notEqual(loadWord(QC_ADDRESS), 0), QC_BIT));
  }),
  writeStatus(frame) {
    takeSaturation();
    storeAt(FPSR_ADDRESS, s.and(s.wrap(frame.x('n')), STATUS_REGISTERS.fpsr.mask));
    storeAt(QC_ADDRESS, s.and(s.shiftRight(false, s.wrap(frame.x('n')), QC_BIT), 1));
  },
};
