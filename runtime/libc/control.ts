// Functions that call back, jump or stop.

import { RETURN_ADDRESS } from '../../codegen/memory-map.js';
import { refusalToCall } from '../link/missing.js';
import { countTo } from '../support/lists.js';
import { byteText } from '../support/text.js';
import { stop, type BuiltIns, type CCall } from './call.js';
import type { Callback } from './unfinished.js';

/** A `jmp_buf` holds X19 to X30 and the stack pointer, and then D8 to D15. */
const jumpState = ({ x, state }: CCall): Uint8Array[] => [
  new Uint8Array(x.buffer, x.byteOffset + 8 * 19, 8 * 13),
  ...countTo(8).map((index) => state.z(8 + index).subarray(0, 8)),
];

function transferJumpState(call: CCall, saves: boolean): void {
  let address = call.x[0];
  for (const registers of jumpState(call)) {
    const saved = call.bytes(address, registers.length, saves);
    if (saves) saved.set(registers);
    else registers.set(saved);
    address += BigInt(registers.length);
  }
}

function* exit(call: CCall, runsHandlers: boolean): Generator<Callback, number, void> {
  const status = call.int(0);
  const { unfinished, environment } = call;
  const destructors = runsHandlers ? environment.destructors() : [];
  for (let next; runsHandlers && (next = unfinished.takeNext(destructors));) yield next;
  unfinished.releaseLocks(environment.callNumber());
  call.hasExited = true;
  call.onward = BigInt(RETURN_ADDRESS);
  return status;
}

const failedAssertion = (call: CCall, test: number, file: number, line: number): never =>
  stop(`the assertion \`${call.quoted(call.x[test])}\` fails at ${call.quoted(call.x[file])}:${call.int(line)}`);

/** Rust has printed its message by now. On Linux, a panic that reaches C aborts the process. */
function raiseException(call: CCall): never {
  if (/RUST|TSUR/.test(byteText(call.bytes(call.x[0], 8)))) stop('the code panics');
  throw refusalToCall('_Unwind_RaiseException');
}

export const CONTROL: BuiltIns = {
  'setjmp _setjmp sigsetjmp __sigsetjmp': (call) => (transferJumpState(call, true), 0),
  'longjmp _longjmp siglongjmp __longjmp_chk': (call) => {
    transferJumpState(call, false);
    call.onward = call.x[30];
    return call.int(1) || 1;
  },
  'atexit __cxa_atexit': (call) => (call.unfinished.addExitHandler([call.x[0], call.x[1]]), 0),
  '_exit _Exit quick_exit': (call) => exit(call, false),
  exit: (call) => exit(call, true),
  __cxa_finalize: () => 0,

  _Unwind_RaiseException: raiseException,
  abort: () => stop('the code calls abort'),
  __stack_chk_fail: () => stop('the stack protector found that a buffer on the stack has overflowed'),
  __chk_fail: () => stop('a fortified function found that a buffer would overflow'),
  __cxa_pure_virtual: () => stop('the code calls a pure virtual function'),
  __assert_fail: (call) => failedAssertion(call, 0, 1, 2),
  __assert2: (call) => failedAssertion(call, 3, 0, 1),
  __assert_rtn: (call) => failedAssertion(call, 3, 1, 2),
};
