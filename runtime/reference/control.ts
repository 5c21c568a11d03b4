// Branches, hints, system registers, and what only sets flags. Each gives the address to go to, or undefined to go on.
import type { Operand } from '../../codegen/isa/types.js';
import { FPSR, STATUS_REGISTERS } from '../../codegen/register-file.js';
import { conditionHolds } from './general.js';
import { activeLanes, readGeneral, testPredicate, writeGeneral, type Execution, type ReferenceState } from './state.js';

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

interface SystemRegister {
  read(state: ReferenceState): number;
  write(state: ReferenceState, word: number): void;
}

const SYSTEM_REGISTERS: Readonly<Record<string, SystemRegister>> = {
  nzcv: { read: ({ nzcv }) => nzcv * 2 ** 28, write: (state, word) => (state.nzcv = word >>> 28) },
  fpcr: { read: ({ fpcr }) => fpcr, write: (state, word) => (state.fpcr = word & STATUS_REGISTERS.fpcr.mask) },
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
  br: inRegister,
  blr: call(inRegister),
  ret: inRegister,
  retaa: ({ state }) => state.x[30],
  retab: ({ state }) => state.x[30],
  'b.cond': when(conditionHolds),
  cbz: when((step) => tested(step) === 0n),
  cbnz: when((step) => tested(step) !== 0n),
  tbz: when((step) => testedBit(step) === 0n),
  tbnz: when((step) => testedBit(step) !== 0n),
  ...Object.fromEntries('hint dsb dmb isb sb prfm prfum prfb prfh prfw prfd'.split(' ').map((name) => [name, nothing])),
  ptest: ({ instruction: { g, n }, state }) => void testPredicate(state, state.p(n), 8, activeLanes(state.p(g), 8)),
  ctermeq: terminate(true),
  ctermne: terminate(false),
  mrs: (step) => void writeGeneral(step, 'd', BigInt(systemRegisterOf(step).read(step.state))),
  msr: (step) => void systemRegisterOf(step).write(step.state, Number(readGeneral(step, 'n', 32))),
};
