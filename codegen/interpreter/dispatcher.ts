// Goes from one basic block to the next without leaving WebAssembly: into its region if it has one, and else through
// its steps. The host is called only to decode a block, to hear that one is hot, or to run one of its own functions.
import { call, enter, finish, jump, leaveIf, phi, repeat, usually } from '../ir/flow.js';
import { buildGraph, newBlock, type Graph } from '../ir/graph.js';
import { loadWord, store, storeAt } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Value } from '../ir/value.js';
import { settledFlags } from '../lift/flags.js';
import type { CallOut } from '../lift/regions/request.js';
import { LINK } from '../lift/slots.js';
import {
  DEEPEST_CALL,
  FLAG_OPERAND_ADDRESSES,
  FLAGS_OP_ADDRESS,
  FUEL_ADDRESS,
  INTERPRETED_ADDRESS,
  JUMP_CACHE_ADDRESS,
  MUST_INTERPRET,
  MUST_STOP,
  NEXT_ADDRESS,
} from '../memory-map.js';
import { DISCARDED, MODE_ADDRESS, NZCV_ADDRESS, STACK_POINTER, xAddress } from '../register-file.js';
import { WASM_TARGET } from '../wasm/target.js';
import { ENTRY_ARGUMENTS, HEADER, JUMP_CACHE_MASK, jumpCacheKey, RECORD_BYTES, STEP } from './abi.js';
import { recordWord } from './records.js';

/** Regions leave the operation that sets the flags, and its operands. Everything else reads NZCV. */
function settleFlags(): void {
  const op = loadWord(FLAGS_OP_ADDRESS);
  const settle = (): Value[] => {
    const operands = FLAG_OPERAND_ADDRESSES.map((address) => loadWord(address, 'i64'));
    storeAt(NZCV_ADDRESS, settledFlags({ op, operands, bits: s.i32(0) }));
    storeAt(FLAGS_OP_ADDRESS, s.i32(0));
    return [];
  };
  usually(s.equal(op, 0), () => [], settle, false);
}

/**
 * `run(start, stop, depth, previous)` runs until the code comes to `stop`, and returns that. It returns an address with
 * `MUST_STOP` where the fuel is low or nothing can run, and `start` itself where the host's stack is deep enough.
 */
export const dispatcherGraph = (): Graph => buildGraph(WASM_TARGET, 4, dispatch);

/**
 * `run(start, stop, sp, count, ...values)` makes a whole call with `count` arguments that fit an int32. Parameters are
 * the quickest way into WebAssembly: JavaScript could store only half a register at a time, or go through a bigint.
 */
export const entryGraph = (): Graph =>
  buildGraph(WASM_TARGET, 4 + ENTRY_ARGUMENTS, (start, stop, sp, count, ...values) => {
    values.forEach((value, number) => {
      const address = s.select(s.greater(true, count, number), s.i32(xAddress(number)), s.i32(xAddress(DISCARDED)));
      store(address, { space: 'registers', offset: 0, bytes: 8 }, s.extend(true, value));
    });
    storeAt(xAddress(STACK_POINTER), s.extend(false, sp));
    storeAt(LINK.address, s.extend(false, stop));
    dispatch(start, stop, s.i32(0), s.i32(0));
  });

/** The header that the jump cache has for an address, and a test that says it is another's. */
function lookUp(next: Value, mode: Value): { isMiss: Value; header: () => Value } {
  const entry = s.shiftLeft(s.and(next, JUMP_CACHE_MASK), 1);
  return {
    isMiss: s.notEqual(
      recordWord(entry, JUMP_CACHE_ADDRESS / 4),
      s.add(s.and(next, ~MUST_INTERPRET), s.add(mode, jumpCacheKey(0, 0))),
    ),
    header: () => recordWord(entry, JUMP_CACHE_ADDRESS / 4 + 1),
  };
}

/** A call from a region. It calls the callee's region itself, and needs the dispatcher only if that does not return. */
export const callFromRegion =
  (mode: number): CallOut =>
  (start, stop, depth) => {
    const dispatched = newBlock(true);
    const returned = newBlock();
    const next = phi(dispatched, 'i32');
    const previous = phi(dispatched, 'i32');
    const found = lookUp(start, s.i32(mode));
    const header = found.header();
    const region = recordWord(header, HEADER.region);
    leaveIf(s.or(s.or(found.isMiss, s.not(region)), s.greater(true, depth, DEEPEST_CALL)), () =>
      jump(dispatched, [start, s.i32(0)]),
    );
    const reached = call('table', depth, recordWord(header, HEADER.label), region);
    leaveIf(s.notEqual(reached, stop), () => jump(dispatched, [reached, s.add(header, 1)]));
    jump(returned);
    enter(dispatched);
    const last = call('dispatch', next, stop, depth, previous);
    leaveIf(s.notEqual(last, stop), () => finish(last));
    jump(returned);
    enter(returned);
  };

function dispatch(start: Value, stop: Value, depth: Value, before: Value): void {
  leaveIf(s.greater(true, depth, DEEPEST_CALL), () => finish(start));
  // Whatever changes the mode makes the dispatcher return.
  const mode = loadWord(MODE_ADDRESS);
  const head = newBlock();
  const next = phi(head, 'i32');
  // The header of the block that ran last, plus 1 if it ran as a region.
  const previous = phi(head, 'i32');
  jump(head, [start, before]);
  enter(head);

  leaveIf([s.equal(next, stop), s.and(next, MUST_STOP)], () => {
    leaveIf(depth, () => finish(next));
    settleFlags();
    finish(next);
  });
  const address = s.and(next, ~MUST_INTERPRET);
  const found = lookUp(next, mode);
  leaveIf(found.isMiss, () => {
    settleFlags();
    jump(head, [call('onMiss', next), previous]);
  });

  const header = found.header();
  const region = s.select(s.and(next, MUST_INTERPRET), 0, recordWord(header, HEADER.region));
  leaveIf(region, () => jump(head, [call('table', depth, recordWord(header, HEADER.label), region), s.add(header, 1)]));

  settleFlags();
  const length = recordWord(header, HEADER.length);
  const fuel = s.subtract(loadWord(FUEL_ADDRESS), length);
  leaveIf(s.isNegative(fuel), () => finish(s.or(address, MUST_STOP)));
  const runs = recordWord(header, HEADER.runs);
  leaveIf(s.not(s.less(true, runs, recordWord(header, HEADER.due))), () => {
    call('onHot', header, previous);
    jump(head, [next, previous]);
  });
  store(header, { space: 'registers', offset: 4 * HEADER.runs, bytes: 4 }, s.add(runs, 1));
  storeAt(FUEL_ADDRESS, fuel);
  storeAt(INTERPRETED_ADDRESS, s.add(loadWord(INTERPRETED_ADDRESS), recordWord(header, HEADER.work)));
  repeat([s.add(header, RECORD_BYTES)], ([step]) => {
    const following = call('table', step, recordWord(step, STEP.kernel));
    return { next: [following], again: following };
  });
  jump(head, [loadWord(NEXT_ADDRESS), header]);
}
