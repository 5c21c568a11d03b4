// Branches, hints, system registers, and what only sets flags. Each gives the address to go to, or undefined to go on.
import type { Operand } from '../../codegen/isa/types.js';
import { CACHE_TYPE, FPSR, STATUS_REGISTERS, ZEROED_BYTES } from '../../codegen/register-file.js';
import { conditionHolds } from './general.js';
import {
  activeLanes,
  readGeneral,
  testPredicate,
  writeGeneral,
  type Execution,
  type ReferenceState,
  type SmeState,
  type Thread,
} from './state.js';

type Control = (step: Execution) => bigint | undefined;

const nothing = (): undefined => undefined;
const target = ({ address, instruction }: Execution): bigint => BigInt.asUintN(64, address + instruction.immediate);
const inRegister = (step: Execution): bigint => readGeneral(step, 'n');
const when =
  (holds: (step: Execution) => boolean): Control =>
  (step) =>
    holds(step) ? target(step) : undefined;
const tested = (step: Execution): bigint => readGeneral(step, 'n', step.instruction.form.bits);
const testedBit = (step: Execution): bigint =>
  (tested(step) >> BigInt(step.instruction.s + step.instruction.form.bits - 32)) & 1n;
const systemRegisterOf = ({ instruction: { form } }: Execution): SystemRegister =>
  SYSTEM_REGISTERS[(form.operands.find(({ kind }) => kind === 'name') as Operand).syntax];

const threadOf = ({ thread }: ReferenceState): Thread => thread as Thread;

const smeOf = ({ sme }: ReferenceState): SmeState => sme as SmeState;

/** Of SVCR. Without an operand, SMSTART and SMSTOP change both. */
const switchesOf = ({ instruction: { form } }: Execution): number => ({ sm: 1, za: 2 })[form.operands[0]?.syntax] ?? 3;

const readFirstFault: Control = ({ instruction: { form, d, g }, state }) => {
  const governing = state.p(g).map((byte) => (form.predication ? byte : 0xff));
  state.p(d).set(threadOf(state).ffr.map((byte, at) => byte & governing[at]));
  if (form.mnemonic === 'rdffrs') testPredicate(state, state.p(d), 8, activeLanes(governing, 8));
  return undefined;
};

const eachOf = (names: string, control: Control): Record<string, Control> =>
  Object.fromEntries(names.split(' ').map((name) => [name, control]));

interface SystemRegister {
  read(state: ReferenceState): number | bigint;
  write?(state: ReferenceState, word: number, whole: bigint): void;
}

const SYSTEM_REGISTERS: Readonly<Record<string, SystemRegister>> = {
  tpidr_el0: {
    read: (state) => threadOf(state).pointer[0],
    write: (state, _, whole) => (threadOf(state).pointer[0] = whole),
  },
  tpidr2_el0: {
    read: (state) => smeOf(state).tpidr2[0],
    write: (state, _, whole) => (smeOf(state).tpidr2[0] = whole),
  },
  svcr: { read: (state) => smeOf(state).mode(), write: (state, word) => smeOf(state).setMode(word & 3) },
  ctr_el0: { read: () => CACHE_TYPE },
  dczid_el0: { read: () => Math.log2(ZEROED_BYTES / 4) },
  nzcv: { read: ({ nzcv }) => nzcv * 2 ** 28, write: (state, word) => (state.nzcv = word >>> 28) },
  fpcr: {
    read: ({ fpcr }) => fpcr,
    write(state, word) {
      state.onFpcrWrite?.(word);
      state.fpcr = word & STATUS_REGISTERS.fpcr.mask;
    },
  },
  fpsr: {
    read: ({ fpsr, qc }) => fpsr + (qc ? FPSR.QC : 0),
    write(state, word) {
      state.fpsr = word & STATUS_REGISTERS.fpsr.mask;
      state.qc = (word & FPSR.QC) !== 0;
    },
  },
};

const call =
  (destination: (step: Execution) => bigint): Control =>
  (step) => {
    const next = destination(step);
    step.state.x[30] = step.address + 4n;
    return next;
  };

const terminate =
  (ifEqual: boolean): Control =>
  (step) => {
    const { state, instruction } = step;
    const stops = (tested(step) === readGeneral(step, 'm', instruction.form.bits)) === ifEqual;
    state.nzcv = (state.nzcv & 6) + (stops ? 8 : state.nzcv & 2 ? 0 : 1);
    return undefined;
  };

export const CONTROL: Readonly<Record<string, Control>> = {
  b: target,
  bl: call(target),
  ...eachOf('br braa brab braaz brabz', inRegister),
  ...eachOf('blr blraa blrab blraaz blrabz', call(inRegister)),
  ret: inRegister,
  retaa: ({ state }) => state.x[30],
  retab: ({ state }) => state.x[30],
  'b.cond': when(conditionHolds),
  cbz: when((step) => tested(step) === 0n),
  cbnz: when((step) => tested(step) !== 0n),
  tbz: when((step) => testedBit(step) === 0n),
  tbnz: when((step) => testedBit(step) !== 0n),
  ...eachOf('hint dsb dmb isb sb prfm prfum prfb prfh prfw prfd', nothing),
  ...eachOf('pacia pacib pacda pacdb paciza pacizb pacdza pacdzb xpaci xpacd', nothing),
  ...eachOf('autia autib autda autdb autiza autizb autdza autdzb', nothing),
  ...eachOf('rdffr rdffrs', readFirstFault),
  pacga: (step) => void writeGeneral(step, 'd', 0n),
  clrex: ({ state }) => void threadOf(state).monitor.fill(0n),
  dc: (step) => void step.state.memory(inRegister(step) & -BigInt(ZEROED_BYTES), ZEROED_BYTES, true).fill(0),
  setffr: ({ state }) => void threadOf(state).ffr.fill(0xff),
  wrffr: ({ state, instruction }) => void threadOf(state).ffr.set(state.p(instruction.n)),
  ptest: ({ instruction: { g, n }, state }) => void testPredicate(state, state.p(n), 8, activeLanes(state.p(g), 8)),
  ctermeq: terminate(true),
  ctermne: terminate(false),
  smstart: (step) => void smeOf(step.state).setMode(smeOf(step.state).mode() | switchesOf(step)),
  smstop: (step) => void smeOf(step.state).setMode(smeOf(step.state).mode() & ~switchesOf(step)),
  mrs: (step) => void writeGeneral(step, 'd', BigInt(systemRegisterOf(step).read(step.state))),
  msr: (step) => void systemRegisterOf(step).write?.(step.state, Number(readGeneral(step, 'n', 32)), inRegister(step)),
};
