// Inspects a call: runs it, judges its registers, and runs it again with junk.

import type { Instruction, Operation } from '../../codegen/isa/types.js';
import { STREAMING, ZA_ON } from '../../codegen/register-file.js';
import { backendIn } from '../backends/backend.js';
import type { Extent } from '../calls/arguments.js';
import type { Callee } from '../calls/callee.js';
import type { PassedArguments, ArgumentPiece } from '../calls/declared/passed.js';
import type { Process, Touched } from '../calls/process.js';
import type { Returns } from '../calls/results.js';
import { integerType, type CType } from '../declarations/types.js';
import { typedArrayName } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { CallingConvention } from '../support/conventions.js';
import { alignUp } from '../support/numbers.js';
import { Dependence, storedArrays } from './dependence.js';
import { Inspector } from './inspector.js';
import { CALLER_FRAME_BYTES, type CallSite } from './memory-watch.js';
import { judgeModes, modesIn, switches, trustsZaToBeOff, type Ran } from './modes.js';
import { extentsBehind } from './owners.js';
import { Replay, type Run } from './replay.js';
import type { Inspection } from './report.js';
import {
  ARGUMENT_REGISTERS,
  blankArrays,
  matrixSources,
  MEMORY_SOURCES,
  narrowSources,
  oldContentsOf,
  registerOfPiece,
  registerSourcesBut,
  usesRegister,
  type UnsetSource,
} from './unset.js';

export interface InspectOptions<Outcome> {
  /** Looks at the call once it has returned, while its arguments are still in place. */
  readonly afterwards?: (passed: PassedArguments) => Outcome;
  /** The registers that were set on purpose, besides the arguments. Without this, any that could hold an argument was. */
  readonly givenRegisters?: readonly string[];
  /** The numbers of the arguments whose old contents should not matter. */
  readonly outputs?: readonly number[];
  /** How to read X0, in place of a declared result. */
  readonly returns?: Returns;
  /** Leaves out what takes longest: the further runs, and local arrays. A process keeps to one choice. */
  readonly isQuick?: boolean;
}

export interface Inspected<Outcome = unknown> {
  readonly report: Inspection;
  /** Whatever `afterwards` gave. */
  readonly outcome: Outcome;
  /** How often each instruction ran, by its address. */
  readonly runs: ReadonlyMap<number, number>;
  readonly hasTriedJunk: boolean;
  readonly touched: Touched;
}

const inspectors = new WeakMap<Process, Inspector>();

function callSite({ process }: Callee, args: readonly unknown[], passed: PassedArguments): CallSite {
  const direct = passed.extents();
  const isTable = ({ argumentNumber }: Extent): boolean =>
    typedArrayName(args[argumentNumber])?.startsWith('Big') ?? false;
  const extents = [
    ...direct,
    ...direct.filter(isTable).flatMap((table) => extentsBehind(process.heap, table, process.backend.buffer)),
  ];
  const stackPointer = Number(process.cpu.sp);
  return { process, extents, stackPointer, frameEnd: stackPointer + alignUp(passed.frameBytes, 8) };
}

function unsetSources(
  { process, extents, stackPointer }: CallSite,
  pieces: readonly ArgumentPiece[] | undefined,
  count: number,
  convention: CallingConvention,
  options: InspectOptions<unknown>,
): UnsetSource[] {
  const { vl } = backendIn(process.backend, process.cpu.streaming ? STREAMING : 0);
  const { givenRegisters, outputs = [] } = options;
  const passed =
    pieces?.map(registerOfPiece) ??
    (givenRegisters ? ARGUMENT_REGISTERS.slice(0, Math.min(count, 8)) : ARGUMENT_REGISTERS);
  return [
    ...registerSourcesBut(vl, [...passed, ...(givenRegisters ?? [])]),
    ...narrowSources(pieces ?? [], stackPointer, convention),
    ...MEMORY_SOURCES,
    ...extents.filter(({ argumentNumber }) => outputs.includes(argumentNumber)).map(oldContentsOf),
  ];
}

function judgeRegisters(
  { entry, process }: Callee,
  { findings, clobbered }: Run,
  ran: Ran,
  hasChangedFpcr: boolean,
): void {
  const writerOf = (writes: (instruction: Instruction) => boolean): number | undefined =>
    ran.find(([, instruction]) => writes(instruction))?.[0];
  const writes = (register: string) => (instruction: Instruction) => usesRegister(instruction, 'writes', register);
  const changed = [...clobbered, ...(hasChangedFpcr ? ['fpcr'] : [])];
  if (changed.length > 0) {
    const first = changed[0] === 'sp' ? 'x31' : changed[0].replace(/[dq]/, 'z');
    const isZero = first[0] === 'p' || (first[0] === 'z' && process.cpu.z[Number(first.slice(1))].u64[0] === 0n);
    const zeroer = isZero ? writerOf((each) => switches(each, STREAMING)) : undefined;
    const writer = writerOf(first === 'fpcr' ? ({ form }) => form.operation.kind === 'writeControl' : writes(first));
    const cause = zeroer ? 'zeroes every vector register' : writer ? `writes ${changed[0]}` : 'starts the call';
    findings.note(zeroer ?? writer ?? entry, {
      kind: 'clobbered',
      severity: 'error',
      text: `${cause}: ${changed.join(', ')} must be restored, and came back changed`,
    });
  }
  const platform = writerOf(
    (instruction) =>
      (instruction.d === 18 || instruction.a === 18 || instruction.n === 18 || instruction.m === 18) &&
      writes('x18')(instruction),
  );
  if (platform !== undefined)
    findings.note(platform, {
      kind: 'clobbered',
      severity: 'warning',
      text: 'writes x18, which Android, Apple and Windows keep for themselves',
      sort: 'x18',
    });
}

/** A bare name may have no result, so X0 counts only where the call has no other output. */
export function resultTypeOf({ declaration }: Callee, returns: Returns | undefined, hasOtherOutput: boolean): CType {
  if (!returns) return declaration?.result ?? (hasOtherOutput ? { kind: 'void' } : integerType(64, true));
  return returns === 'void' || returns === 'bool'
    ? { kind: returns }
    : integerType(Number(returns.slice(1)), returns[0] === 'i');
}

/** Runs a call again, with junk and with its loads cut short, and leaves all as the real run did. */
function judgeByFurtherRuns(
  callee: Callee,
  replay: Replay,
  run: Run,
  ran: Ran,
  sources: readonly UnsetSource[],
  readResult: () => Uint8Array,
): void {
  const { findings } = run;
  const firstThatRan = (test: (operation: Operation) => unknown): number | undefined =>
    ran.find(([, { form }]) => test(form.operation))?.[0];
  const dependence = new Dependence(replay, run, readResult);
  replay.undo(run.memory);

  // Without the role `out:`, an array of zeros may be an output too. Only a predicate can hide a store there.
  const isPredicated =
    firstThatRan(({ kind }) => /^store(Active|Scattered|Group|Slice|Quadwords)$/.test(kind)) !== undefined;
  const outputs = sources.filter(({ output }) => output);
  const blanks = outputs.length > 0 || !isPredicated ? outputs : blankArrays(replay.memory, replay.site.extents);
  for (const [reader, remark] of dependence.among(sources, blanks))
    findings.note(
      reader ?? callee.entry,
      reader === undefined ? { ...remark, text: `starts a call that ${remark.text}` } : remark,
    );

  const shortLoad = firstThatRan(({ faultsAt }) => faultsAt);
  const effect = shortLoad && dependence.onShortLoads(findings);
  if (effect)
    findings.note(shortLoad, {
      kind: 'first-fault',
      severity: 'error',
      text: `may stop before its last lane, and ${effect} depends on where it does`,
    });
  dependence.close();
  replay.redo(!findings.hasErrors);
}

export function inspectCall<Outcome>(
  callee: Callee,
  args: readonly unknown[],
  options: InspectOptions<Outcome> = {},
): Inspected<Outcome | undefined> {
  const { process, entry } = callee;
  const { cpu, code } = process;
  if (!inspectors.has(process)) inspectors.set(process, new Inspector(process, !options.isQuick));
  const inspector = inspectors.get(process) as Inspector;
  if (inspector.isBusy)
    throw new SatlaneError('ARGUMENT', 'an import cannot inspect a call while another is inspected');
  const inspectPassed = (passed: PassedArguments): Inspected<Outcome | undefined> => {
    const site = callSite(callee, args, passed);
    const { fpcr } = cpu;
    const replay = new Replay(inspector, site, entry, inspector.savedRegistersOf(callee));
    const modes = modesIn(replay.words);
    const run = replay.real({ isReported: true, watchesLocals: !options.isQuick, notesTraps: !options.isQuick });
    const { findings, memory, instructions, hasTrapped } = run;
    const hasReturned = !run.hasExited && !hasTrapped;
    const ran: Ran = [...findings.runs.keys()].map((address) => [address, code.instructionAt(address) as Instruction]);
    if (hasReturned) {
      judgeRegisters(callee, run, ran, cpu.fpcr !== fpcr);
      judgeModes(entry, findings, ran, modes, modesIn(replay.words));
    }
    if (hasTrapped) process.caller.failed(process.caller.callNumber, fpcr, modes.mode);
    const hasTriedJunk = !options.isQuick && !hasTrapped && !run.usedImports && memory.canUndo;
    if (hasTriedJunk) {
      const hasOtherOutput = storedArrays(memory, site.extents).length > 0 || Boolean(options.outputs?.length);
      const type = resultTypeOf(callee, options.returns, hasOtherOutput);
      const sources = unsetSources(site, passed.pieces?.(), args.length, code.conventionAt(entry), options);
      if (!(modes.mode & ZA_ON) && trustsZaToBeOff(ran)) sources.push(...matrixSources(cpu.svl as number));
      judgeByFurtherRuns(callee, replay, run, ran, sources, () => callee.resultBytes(type, passed));
    } else {
      memory.keep();
      if (!options.isQuick && !hasTrapped)
        process.warnings.add(
          `inspect did not look for unset values in ${code.nameOf(entry)}, as a call that runs an import or fills the heap cannot be repeated`,
        );
    }
    const report = {
      result: cpu.x[0],
      instructions,
      ...findings.lists(inspector.locationOf),
      clobbered: hasReturned ? run.clobbered : [],
    };
    return {
      report,
      outcome: options.afterwards?.(passed),
      runs: findings.runs,
      hasTriedJunk,
      touched: replay.touched,
    };
  };
  inspector.isBusy = true;
  try {
    return callee.with(args, inspectPassed, CALLER_FRAME_BYTES);
  } finally {
    inspector.isBusy = false;
  }
}
