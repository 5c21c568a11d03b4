// Branches, hints, system registers, and what only sets flags. Each gives the address to go to, or undefined to go on.
import { conditionHolds } from './general.js';
import { activeLanes, readGeneral, testPredicate, writeGeneral, type Execution } from './state.js';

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
const isOfFlags = ({ instruction: { form } }: Execution): boolean =>
  form.operands.some(({ syntax }) => syntax === 'nzcv');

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
  mrs(step) {
    const { nzcv, qc } = step.state;
    return void writeGeneral(step, 'd', isOfFlags(step) ? BigInt(nzcv) << 28n : BigInt(qc) << 27n);
  },
  msr(step) {
    if (isOfFlags(step)) step.state.nzcv = Number((inRegister(step) >> 28n) & 15n);
    else step.state.qc = ((inRegister(step) >> 27n) & 1n) === 1n;
    return undefined;
  },
};
