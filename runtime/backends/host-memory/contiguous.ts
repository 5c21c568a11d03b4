// The quick way to a host's memory. The bytes pass through a window in the machine's own, and the backend's ordinary
// kernel runs with its base register pointed there.

import { registerOperands } from '../../../codegen/isa/shapes.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import { isStore, registerNumbers, registerUses, useOfField } from '../../../codegen/isa/uses.js';
import { pAddress, xAddress } from '../../../codegen/register-file.js';
import { isActive } from '../../reference/state.js';
import { runBound, type Backend } from '../backend.js';
import { transfer, type HostMemory } from './host.js';

/** The access is at the base, plus either an `index` register times a `factor`, or an offset. */
interface Span {
  readonly index?: number;
  readonly factor?: number;
  readonly offset?: number;
  /** Of one whose predicate chooses lanes. */
  readonly lanes?: number;
}

/** Undefined for any other addressing. */
function spanOf({ form, immediate, m, t }: Instruction, vl: number, bytes: number): Span | undefined {
  const { kind, size = 0 } = form.operation;
  const address = form.operands.at(-1);
  const amount = Number(immediate);
  if (address?.kind !== 'address') return undefined;
  if (kind === 'loadWhole' || kind === 'storeWhole') return { offset: amount * bytes };
  if (kind === 'loadActive' || kind === 'storeActive') {
    const lanes = vl / registerOperands(form)[0].bits;
    const { index, shift = 0 } = address.sve ?? {};
    return index ? { index: m, factor: 2 ** shift, lanes } : { offset: (amount * lanes * size) / 8, lanes };
  }
  if (form.isa === 'sve') return undefined;
  if (address.mode !== 'indexed') return { offset: address.mode.startsWith('postIndex') ? 0 : amount };
  const isWholeRegister = (t & 3) === 3;
  return isWholeRegister ? { index: m, factor: 2 ** amount } : undefined;
}

/** Sets a doubleword to a sum of words, modulo 2^64. Bigints would take longer than all else here. */
function setSum(words: Uint32Array, low: number, high: number): void {
  words[0] = low;
  words[1] = high + Math.floor(low / 2 ** 32);
}

const usesBaseTwice = (instruction: Instruction): boolean =>
  registerUses(instruction.form).some(
    (use) => use.field !== 'n' && use.bank === 'x' && registerNumbers(instruction, use).includes(instruction.n),
  );

/**
 * Undefined where an instruction needs the general way. It moves `bytes` when no lane is left out. The window lies at
 * the start of the backend's bounds.
 */
export function contiguousAccess(
  instruction: Instruction,
  bytes: number,
  backend: Backend,
  host: HostMemory,
): (() => void) | undefined {
  const { buffer, bounds, vl } = backend;
  const span = usesBaseTwice(instruction) ? undefined : spanOf(instruction, vl, bytes);
  if (!span || span.index === 31) return undefined;
  const { index = 0, factor = 0, offset = 0, lanes = 0 } = span;
  const { form, n, g } = instruction;
  const { bits } = registerOperands(form)[0];
  const isWrite = isStore(form);
  const step = backend.bind(instruction);
  const [base, added] = [n, index].map((register) => new Uint32Array(buffer, xAddress(register), 2));
  const window = new Uint8Array(buffer, bounds.start, bytes);
  const predicate = new Uint8Array(buffer, pAddress(g), lanes && vl / 64);
  const segments = new Uint16Array(buffer, pAddress(g), predicate.length / 2);
  const laneBits = { 8: 0xffff, 16: 0x5555, 32: 0x1111 }[bits as number] ?? 0x0101;

  function moveRuns(from: bigint): void {
    let common = laneBits;
    for (let at = 0; at < segments.length; at++) common &= segments[at];
    if (common === laneBits) return transfer(host, from, window, isWrite);
    for (let first = 0, end = 0; first < lanes; first = ++end) {
      while (end < lanes && isActive(predicate, bits, end)) end++;
      const start = (first * bytes) / lanes;
      if (end > first)
        transfer(
          host,
          BigInt.asUintN(64, from + BigInt(start)),
          window.subarray(start, (end * bytes) / lanes),
          isWrite,
        );
    }
  }

  const address = new Uint32Array(2);
  const wholeAddress = new BigUint64Array(address.buffer);
  const { start } = bounds;
  const movesBase = useOfField(form, 'n').writes;
  return () => {
    const baseLow = base[0];
    const baseHigh = base[1];
    const low = factor === 0 ? offset : added[0] * factor;
    const high = factor === 0 ? 0 : added[1] * factor;
    setSum(address, baseLow + low, baseHigh + high);
    if (!isWrite) moveRuns(wholeAddress[0]);
    setSum(base, start - low, 0 - high);
    runBound(step);
    const movedLow = movesBase ? base[0] + address[0] - start : 0;
    const movedHigh = movesBase ? base[1] + address[1] : 0;
    // The base moves on only once the host has taken the bytes.
    base[0] = baseLow;
    base[1] = baseHigh;
    if (isWrite) moveRuns(wholeAddress[0]);
    if (movesBase) setSum(base, movedLow, movedHigh);
  };
}
