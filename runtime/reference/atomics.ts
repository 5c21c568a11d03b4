// Exclusive and atomic accesses, for a machine with one thread.

import type { RegisterOperand } from '../../codegen/isa/types.js';
import { countTo } from '../support/lists.js';
import { readGeneral, readLane, writeGeneral, writeLane, type Execution, type Thread } from './state.js';

const UPDATES: Readonly<Record<string, (old: bigint, given: bigint, bits: number) => bigint>> = {
  swp: (_, given) => given,
  ldadd: (old, given) => old + given,
  ldclr: (old, given) => old & ~given,
  ldeor: (old, given) => old ^ given,
  ldset: (old, given) => old | given,
  ldumax: (old, given) => (old > given ? old : given),
  ldumin: (old, given) => (old < given ? old : given),
  ldsmax: (old, given, bits) => (BigInt.asIntN(bits, old) > BigInt.asIntN(bits, given) ? old : given),
  ldsmin: (old, given, bits) => (BigInt.asIntN(bits, old) < BigInt.asIntN(bits, given) ? old : given),
};

const ATOMIC = new RegExp(`^(${Object.keys(UPDATES).join('|')}|casp?|lda?x[rp]|stl?x[rp])a?l?([bh]?)$`);

export function executeAtomic(step: Execution): void {
  const { instruction, state } = step;
  const { monitor } = state.thread as Thread;
  const [, stem, letter] = ATOMIC.exec(instruction.form.mnemonic) as RegExpExecArray;
  const bits =
    { b: 8, h: 16 }[letter] ??
    (instruction.form.operands.findLast(({ kind }) => kind === 'register') as RegisterOperand).bits;
  const isExclusive = /x[rp]$/.test(stem);
  const parts = countTo(/[xs]p$/.test(stem) ? 2 : 1);
  const address = readGeneral(step, 'n');
  const bytes = (parts.length * bits) / 8;
  const isAligned = isExclusive ? address % BigInt(bytes) === 0n : Number(address % 16n) + bytes <= 16;
  const objection = isAligned ? undefined : 'which is not aligned as an atomic access must be';
  const memory = state.memory(address, bytes, !(isExclusive && stem.startsWith('ld')), objection);
  const old = parts.map((part) => readLane(memory, bits, part));
  const registersFrom = (field: 'd' | 'm'): number[] =>
    parts.map((part) => (isExclusive && part ? instruction.a : instruction[field] + part));
  const read = (field: 'd' | 'm'): bigint[] =>
    registersFrom(field).map((number) => (number === 31 ? 0n : BigInt.asUintN(bits, state.x[number])));
  const giveOld = (field: 'd' | 'm'): void =>
    registersFrom(field).forEach((number, part) => number < 31 && (state.x[number] = old[part]));
  const store = (values: bigint[]): void => values.forEach((value, part) => writeLane(memory, bits, part, value));

  if (stem in UPDATES) {
    store([UPDATES[stem](old[0], read('m')[0], bits)]);
    giveOld('d');
  } else if (stem.startsWith('cas')) {
    if (read('m').every((value, part) => value === old[part])) store(read('d'));
    giveOld('m');
  } else if (stem.startsWith('ld')) {
    monitor[0] = address;
    giveOld('d');
  } else {
    if (monitor[0] === address) store(read('d'));
    writeGeneral(step, 'm', monitor[0] === address ? 0n : 1n);
    monitor[0] = 0n;
  }
}
