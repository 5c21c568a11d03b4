// The instructions at which a function with local arrays must be looked at: where its frame begins, moves or ends, and
// where it takes the address of something in it. They always run in steps.

import { memoize } from '../../../codegen/caches.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import { accessesMemory, isIndirect, registersUsed } from '../../../codegen/isa/uses.js';
import type { Bounds } from '../../../codegen/memory-map.js';
import { FRAME_POINTER, STACK_POINTER } from '../../../codegen/register-file.js';
import type { ProgramCode } from '../../calls/code.js';
import type { FunctionFrame } from '../../link/dwarf/frames.js';

/** An offset from here on is added in two steps, and the first may serve several variables. */
const LARGE_OFFSET = 4096n;

export interface FrameEvent {
  readonly frame: FunctionFrame;
  readonly isEntry: boolean;
  readonly isCall: boolean;
  /** A return, or a branch that may be a tail call. */
  readonly mayLeave: boolean;
  /** It writes SP or X29. */
  readonly moves: boolean;
  /** The register that it makes from SP or X29, and which of those. */
  readonly derives?: { readonly to: number; readonly from: number };
}

export const liesIn = (ranges: readonly Bounds[], address: number): boolean =>
  ranges.some(({ start, end }) => address >= start && address < end);

const isOfFrame = (register: number): boolean => register === STACK_POINTER || register === FRAME_POINTER;

const generalRegisters = (instruction: Instruction, role: 'reads' | 'writes'): number[] =>
  registersUsed(instruction, role).flatMap(({ bank, number }) => (bank === 'x' || bank === 'sp' ? number : []));

function eventOf(frame: FunctionFrame, instruction: Instruction, address: number): FrameEvent | undefined {
  const { form, immediate } = instruction;
  const { flow, kind } = form.operation;
  const written = generalRegisters(instruction, 'writes');
  const from = generalRegisters(instruction, 'reads').find(isOfFrame);
  const moves = written.some(isOfFrame);
  const isAddress = kind === 'addGeneral' && !moves && !accessesMemory(form) && immediate < LARGE_OFFSET;
  const event = {
    frame,
    isEntry: address === frame.ranges[0].start,
    isCall: flow === 'call',
    mayLeave:
      flow !== undefined &&
      flow !== 'call' &&
      (isIndirect(instruction) || !liesIn(frame.ranges, address + Number(immediate))),
    moves,
    derives: isAddress && from !== undefined && written.length > 0 ? { to: written[0], from } : undefined,
  };
  return event.isEntry || event.isCall || event.mayLeave || moves || event.derives ? event : undefined;
}

/** Undefined where the DWARF of a function does not tell its variables. */
export const frameAt = (code: ProgramCode, address: number): FunctionFrame | undefined =>
  code.askDebug(address, 'info', (debug, file) => debug.frameAt(file, address));

export class FrameEvents {
  private readonly events = memoize((address: number): FrameEvent | false => {
    const frame = frameAt(this.code, address);
    const instruction = frame?.variables.some(({ kind }) => kind !== 'plain') && this.code.instructionAt(address);
    return (frame && instruction && eventOf(frame, instruction, address)) ?? false;
  });

  constructor(private readonly code: ProgramCode) {}

  at(address: number): FrameEvent | undefined {
    return this.events(address) || undefined;
  }
}
