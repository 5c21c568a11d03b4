// Predicates-as-counters, and SVE2.1's other instructions on predicates. A predicate is a list with a flag for each byte.
import type { RegisterField } from '../../../codegen/isa/types.js';
import { countTo } from '../../support/lists.js';
import { CONDITIONS } from '../predicates.js';
import { isActive, readGeneral, readLane, writeGeneral, writeLane, type Execution } from '../state.js';
import { S } from '../vocabulary.js';
import { eachOf, operandIn, read, registersIn, write, type Whole } from './operands.js';

/** Whether each lane of some size is active, in four vectors end to end. */
export function counted({ instruction, state }: Execution, field: RegisterField, bits: number): boolean[] {
  const counter = Number(readLane(state.p(instruction[field]), 16, 0));
  const sizeBit = countTo(4).find((bit) => (counter >> bit) & 1) ?? NaN;
  const count = (counter % 2 ** Math.ceil(Math.log2(state.vl))) >> (sizeBit + 1);
  return countTo((4 * state.vl) / bits).map((lane) => {
    const own = (lane * bits) / 8 / 2 ** sizeBit;
    return Number.isInteger(own) && own < count !== counter >= 0x8000;
  });
}

/** To the destination's registers, end to end. */
function writeFlags(step: Execution, lanes: readonly boolean[]): void {
  const { bits } = operandIn(step, 'd');
  registersIn(step, 'd').forEach((bytes, member) => {
    const own = lanes.slice((member * step.state.vl) / bits, ((member + 1) * step.state.vl) / bits);
    writeLane(
      bytes,
      8 * bytes.length,
      0,
      own.reduceRight((higher, isSet) => (higher << BigInt(bits / 8)) | BigInt(isSet), 0n),
    );
  });
}

function writeCounter(step: Execution, count: number, isInverted: boolean): void {
  const [bytes] = registersIn(step, 'd');
  const value =
    count > 0 || isInverted ? ((2 * count + 1) * operandIn(step, 'd').bits) / 8 + (isInverted ? 0x8000 : 0) : 0;
  writeLane(bytes, 8 * bytes.length, 0, BigInt(value));
}

const vectorsCovered = ({ instruction }: Execution): number =>
  instruction.form.operands.at(-1)?.syntax === 'vlx4' ? 4 : 2;

const whileHolds =
  (name: string): Whole =>
  (step) => {
    const [sign, holds] = CONDITIONS[name.slice('while'.length)];
    const isUpward = name.startsWith('whilel');
    const asRead = (value: bigint): bigint => (sign === S ? BigInt.asIntN : BigInt.asUintN)(64, value);
    const { bits, isCounter } = operandIn(step, 'd');
    const total = (vectorsCovered(step) * step.state.vl) / bits;
    let count = 0;
    while (
      count < total &&
      holds(asRead(readGeneral(step, 'n') + BigInt(isUpward ? count : -count)), asRead(readGeneral(step, 'm')))
    )
      count++;
    const lanes = countTo(total).map((lane) => (isUpward ? lane : total - 1 - lane) < count);
    step.state.nzcv = (lanes[0] ? 8 : 0) + (count > 0 ? 0 : 4) + (lanes.at(-1) ? 0 : 2);
    const isInverted = lanes.at(-1) as boolean;
    if (isCounter) writeCounter(step, isInverted ? total - count : count, isInverted);
    else writeFlags(step, lanes);
  };

const pmov: Whole = (step) => {
  const { vl } = step.state;
  const isToPredicate = operandIn(step, 'd').bank === 'p';
  const { bits } = operandIn(step, isToPredicate ? 'd' : 'n');
  const lanes = countTo(vl / bits);
  const start = step.instruction.j * lanes.length;
  const [destination] = registersIn(step, 'd');
  const [source] = registersIn(step, 'n');
  if (isToPredicate)
    return writeFlags(
      step,
      lanes.map((lane) => isActive(source, 8, start + lane)),
    );
  if (start === 0) destination.fill(0);
  for (const lane of lanes) {
    const at = (start + lane) >> 3;
    const bit = 1 << ((start + lane) & 7);
    destination[at] = isActive(source, bits, lane) ? destination[at] | bit : destination[at] & ~bit;
  }
};

export const COUNTERS: Readonly<Record<string, Whole>> = {
  ...eachOf('whilege whilegt whilelt whilele whilehs whilehi whilelo whilels', whileHolds),
  ptrue: (step) => writeCounter(step, 0, true),
  cntp(step) {
    const { bits } = operandIn(step, 'n');
    const lanes = counted(step, 'n', bits).slice(0, (vectorsCovered(step) * step.state.vl) / bits);
    writeGeneral(step, 'd', BigInt(lanes.filter(Boolean).length));
  },
  pext(step) {
    const { bits, count = 1 } = operandIn(step, 'd');
    writeFlags(step, counted(step, 'n', bits).slice((step.instruction.i * count * step.state.vl) / bits));
  },
  sel(step) {
    const active = counted(step, 'g', operandIn(step, 'd').bits);
    const others = read(step, 'm').flat();
    write(
      step,
      read(step, 'n')
        .flat()
        .map((value, lane) => (active[lane] ? value : others[lane])),
    );
  },
  psel(step) {
    const {
      instruction: { d, n, m, k },
      state,
    } = step;
    const { bits } = operandIn(step, 'm');
    const lane = (Number(readGeneral(step, 'a', 32)) + k) % (state.vl / bits);
    if (isActive(state.p(m), bits, lane)) state.p(d).set(state.p(n));
    else state.p(d).fill(0);
  },
  pmov,
};
