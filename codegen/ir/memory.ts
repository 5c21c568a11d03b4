// Loads, stores and their checks. An address is an i32 into the machine's buffer.
import { SCRATCH_ADDRESS, type Bounds } from '../memory-map.js';
import { effect, graph, intern, usualBits, widthOf } from './graph.js';
import * as s from './scalar.js';
import { keepLow } from './shuffle.js';
import type { Access, Check, CheckedAccess, Type, Value } from './value.js';

/** A scalar is extended, and a vector is filled with zeros. */
export function load(type: Type, address: Value, access: Access, signed = false): Value {
  // WebAssembly zeroes the rest only after 4 or 8 bytes.
  if (type === 'v128' && access.bytes < 4 && !access.repeats)
    return keepLow(load(type, address, { ...access, repeats: true }), access.bytes);
  return effect('load', type, [address], { access, signed, depth: access.space === 'memory' ? 0 : -1 });
}

/** The value that a register has on entry, or at an epoch. */
export function initial(type: Type, address: Value, offset: number, bytes: number, epoch?: Value): Value {
  return intern('initial', type, epoch ? [address, epoch] : [address], usualBits(type), false, {
    access: { space: 'registers', offset, bytes },
  });
}

/** Stores the low bytes of a value. */
export function store(address: Value, access: Access, value: Value): void {
  effect('store', value.type, [address, value], { access });
}

/** A word of the machine's own, at a fixed address. */
export const loadWord = (offset: number, type: 'i32' | 'i64' = 'i32'): Value =>
  load(type, s.i32(0), { space: 'registers', offset, bytes: widthOf(type) / 8 });
export function storeAt(offset: number, value: Value): void {
  store(s.i32(0), { space: 'registers', offset, bytes: s.bitsOf(value) / 8 }, value);
}

/** What the checks of one machine share. */
export interface FaultChecks {
  readonly bounds: Bounds;
  /** The accesses of each check, by the number that a fault reports, less 1. */
  readonly checks: (readonly CheckedAccess[])[];
}

/** In code of a program, a failed check does not fault. It hands the instruction to a slower tier, and so may be too strict. */
export interface Bailout {
  /** Must come before the instruction has any effect. */
  require(address: Value, bytes: number, isActive: Value): void;
}

/** For code whose accesses an earlier check has covered. */
export const CHECKED_ALREADY: Bailout = { require: () => undefined };

/** Less than the bytes below any bounds, so that a base that passes is a positive int32. */
const LONGEST_OFFSET = 1n << 17n;

function splitOffset(address: Value): [base: Value, offset: number] {
  const added = address.op === 'add' ? address.args[1].constant : undefined;
  const offset = BigInt.asIntN(64, added ?? LONGEST_OFFSET);
  return offset < LONGEST_OFFSET && offset > -LONGEST_OFFSET ? [address.args[0], Number(offset)] : [address, 0];
}

function newCheck(all: FaultChecks['checks'], args: Value[], lowest: number, highest: number): Check {
  const { checks, current } = graph();
  const accesses: CheckedAccess[] = [];
  const check = { number: all.push(accesses), accesses, block: current, lowest, highest };
  effect('check', 'i64', args, { check });
  checks.push(check);
  return check;
}

/** Where an address that has passed its check lies in the buffer. An inactive access goes where nothing else does. */
export function inBuffer(address: Value, isActive: Value): [address: Value, offset: number] {
  if (!isActive.constant) return [s.select(isActive, s.wrap(address), s.i32(SCRATCH_ADDRESS)), 0];
  const [base, offset] = splitOffset(address);
  return offset < 0 ? [s.add(s.wrap(base), offset), 0] : [s.wrap(base), offset];
}

/**
 * Faults unless the bytes at a 64-bit address lie in bounds. Memory has no
 * holes, so accesses around one base in one block share a check of their two ends.
 */
function checkAlways({ bounds, checks }: FaultChecks, address: Value, access: Omit<CheckedAccess, 'offset'>): void {
  const [base, offset] = splitOffset(address);
  const lowest = bounds.start - offset;
  const highest = bounds.end - offset - access.bytes;
  if (base.constant === undefined || base.constant < lowest || base.constant > highest) {
    const { current, lastChecks } = graph();
    let check = lastChecks.get(base);
    if (check?.block !== current) lastChecks.set(base, (check = newCheck(checks, [base], lowest, highest)));
    check.accesses.push({ ...access, offset });
    check.lowest = Math.max(check.lowest, lowest);
    check.highest = Math.min(check.highest, highest);
  }
}

/** The same where a test gives 1. Where it gives 0 nothing faults. */
export function checkIf(test: Value, guard: FaultChecks, address: Value, access: Omit<CheckedAccess, 'offset'>): void {
  if (test.constant) return checkAlways(guard, address, access);
  const { start, end } = guard.bounds;
  if (test.constant === undefined)
    newCheck(guard.checks, [address, test], start, end - access.bytes).accesses.push({ ...access, offset: 0 });
}
