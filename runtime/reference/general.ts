// Instructions on general registers.
import type { Operand, RegisterField, RegisterOperand } from '../../codegen/isa/types.js';
import { readGeneral, writeGeneral, type Execution } from './state.js';
import { bitsOf, leading, mirrored, rotatedRight } from './vocabulary.js';

/** Sources are unsigned, and `signed` reads one as a signed number of the instruction's size. */
interface Sources {
  readonly step: Execution;
  readonly size: bigint;
  readonly old: bigint;
  readonly n: bigint;
  /** Register m after its shift or extension, or else the immediate. */
  readonly m: bigint;
  readonly a: bigint;
  signed(value: bigint): bigint;
}

export function conditionHolds({ state: { nzcv }, instruction: { c: code } }: Execution): boolean {
  const [n, z, c, v] = [8, 4, 2, 1].map((bit) => (nzcv & bit) !== 0);
  return [z, !z, c, !c, n, !n, v, !v, c && !z, !c || z, n === v, n !== v, n === v && !z, n !== v || z, true, true][
    code
  ];
}

function shiftedBy(type: number, value: bigint, count: bigint, size: bigint): bigint {
  return [
    value << count,
    value >> count,
    BigInt.asIntN(Number(size), value) >> count,
    rotatedRight(value, count, size),
  ][type];
}

/** Register m as field t extends it, shifted left by the immediate. */
export function extendedRegister(step: Execution): bigint {
  const { t, immediate } = step.instruction;
  return (t < 4 ? BigInt.asUintN : BigInt.asIntN)(8 * 2 ** (t % 4), readGeneral(step, 'm')) << immediate;
}

function sourcesOf(step: Execution): Sources {
  const { form, t, immediate } = step.instruction;
  const size = BigInt(form.bits);
  const has = (kind: Operand['kind']): boolean => form.operands.some((operand) => operand.kind === kind);
  const read = (field: RegisterField): bigint | undefined => {
    const operand = form.operands.find((each) => each.kind === 'register' && each.field === field) as
      RegisterOperand | undefined;
    return operand && readGeneral(step, field, operand.bits);
  };
  const m = has('extended')
    ? extendedRegister(step)
    : has('shift')
      ? shiftedBy(t, read('m') as bigint, immediate, size)
      : undefined;
  return {
    step,
    size,
    old: read('d') ?? 0n,
    n: read('n') ?? 0n,
    m: m === undefined ? (read('m') ?? immediate) : BigInt.asUintN(form.bits, m),
    a: read('a') ?? 0n,
    signed: (value) => BigInt.asIntN(form.bits, value),
  };
}

type Result = (sources: Sources) => bigint;

function setFlags({ step, signed }: Sources, result: bigint, carry: boolean, overflow: boolean): bigint {
  step.state.nzcv =
    8 * Number(signed(result) < 0n) + 4 * Number(signed(result) === 0n) + 2 * Number(carry) + Number(overflow);
  return result;
}

/** Subtracting is adding the inverse and a carry. */
const sum =
  (subtracts: boolean, takesCarry: boolean, setsFlags: boolean): Result =>
  (sources) => {
    const { step, size, n, m, signed } = sources;
    const addend = subtracts ? (1n << size) - 1n - m : m;
    const carry = BigInt(takesCarry ? (step.state.nzcv >> 1) & 1 : subtracts);
    const exact = n + addend + carry;
    return setsFlags
      ? setFlags(sources, exact, exact >> size > 0n, signed(exact) !== signed(n) + signed(addend) + carry)
      : exact;
  };

const compareIf =
  (subtracts: boolean): Result =>
  (sources) =>
    conditionHolds(sources.step)
      ? sum(subtracts, false, true)(sources)
      : BigInt((sources.step.state.nzcv = sources.step.instruction.s));
const select =
  (otherwise: (m: bigint) => bigint): Result =>
  ({ step, n, m }) =>
    conditionHolds(step) ? n : otherwise(m);
const shift =
  (type: number): Result =>
  ({ n, m, size }) =>
    shiftedBy(type, n, m % size, size);
const word = (value: bigint): bigint => BigInt.asIntN(32, value);

function bitField(how: 'signed' | 'unsigned' | 'inserted'): Result {
  return ({ step: { instruction }, size, old, n }) => {
    const { r, s } = instruction;
    const [width, from, to] = s >= r ? [s - r + 1, BigInt(r), 0n] : [s + 1, 0n, size - BigInt(r)];
    const field = (how === 'signed' ? BigInt.asIntN : BigInt.asUintN)(width, n >> from) << to;
    return how === 'inserted' ? (old & ~(((1n << BigInt(width)) - 1n) << to)) | field : field;
  };
}

/** The remainder of a long division without carries, on numbers written highest power first. */
function crc32(divisor: bigint, size: number): Result {
  return ({ n, m }) => {
    let rest = (mirrored(n, 32, 1) << BigInt(size)) ^ (mirrored(m, size, 1) << 32n);
    for (let index = BigInt(size - 1); index >= 0n; index--) if (rest >> (index + 32n)) rest ^= divisor << index;
    return mirrored(rest, 32, 1);
  };
}

const RESULTS: Readonly<Record<string, Result>> = {
  ...Object.fromEntries(
    ['add', 'sub', 'adc', 'sbc'].flatMap((stem) =>
      ['', 's'].map((flags) => [stem + flags, sum(stem[0] === 's', stem[2] === 'c', flags === 's')]),
    ),
  ),
  ccmn: compareIf(false),
  ccmp: compareIf(true),
  adr: ({ step, m }) => step.address + m,
  adrp: ({ step, m }) => (step.address & ~0xfffn) + m,
  and: ({ n, m }) => n & m,
  bic: ({ n, m }) => n & ~m,
  orr: ({ n, m }) => n | m,
  orn: ({ n, m }) => n | ~m,
  eor: ({ n, m }) => n ^ m,
  eon: ({ n, m }) => n ^ ~m,
  ands: (sources) => setFlags(sources, sources.n & sources.m, false, false),
  bics: (sources) => setFlags(sources, sources.n & ~sources.m, false, false),
  movz: ({ m }) => m,
  movn: ({ m }) => ~m,
  movk: ({ step, old, m }) => (old & ~(0xffffn << BigInt(16 * step.instruction.s))) | m,
  sbfm: bitField('signed'),
  ubfm: bitField('unsigned'),
  bfm: bitField('inserted'),
  extr: ({ step, size, n, m }) => ((n << size) | m) >> step.instruction.immediate,
  lslv: shift(0),
  lsrv: shift(1),
  asrv: shift(2),
  rorv: shift(3),
  rbit: ({ n, size }) => mirrored(n, size, 1),
  rev: ({ n, size }) => mirrored(n, size, 8),
  rev16: ({ n, size }) => mirrored(n, size, 8, 16),
  rev32: ({ n, size }) => mirrored(n, size, 8, 32),
  clz: ({ n, size }) => leading(bitsOf(n, size), '0'),
  cls: ({ n, size }) => leading(bitsOf(n, size), bitsOf(n, size)[0]) - 1n,
  csel: select((m) => m),
  csinc: select((m) => m + 1n),
  csinv: select((m) => ~m),
  csneg: select((m) => -m),
  madd: ({ n, m, a }) => a + n * m,
  msub: ({ n, m, a }) => a - n * m,
  umaddl: ({ n, m, a }) => a + n * m,
  umsubl: ({ n, m, a }) => a - n * m,
  smaddl: ({ n, m, a }) => a + word(n) * word(m),
  smsubl: ({ n, m, a }) => a - word(n) * word(m),
  umulh: ({ n, m }) => (n * m) >> 64n,
  smulh: ({ n, m, signed }) => (signed(n) * signed(m)) >> 64n,
  udiv: ({ n, m }) => (m === 0n ? 0n : n / m),
  sdiv: ({ n, m, signed }) => (m === 0n ? 0n : signed(n) / signed(m)),
  ...Object.fromEntries(
    [...'bhwx'].flatMap((letter, index) => [
      [`crc32${letter}`, crc32(0x104c11db7n, 8 << index)],
      [`crc32c${letter}`, crc32(0x11edc6f41n, 8 << index)],
    ]),
  ),
};

export function executeGeneral(step: Execution): void {
  const { mnemonic, fields, bits } = step.instruction.form;
  const result = RESULTS[mnemonic](sourcesOf(step));
  if (fields.d.length > 0) writeGeneral(step, 'd', result, bits);
}
