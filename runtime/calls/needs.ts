// What each function would need in order to run, as far as its direct branches and calls show.
import { isIndirect } from '../../codegen/isa/uses.js';
import { printable } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { ProgramCode } from './code.js';

interface Scan {
  readonly needs: Set<string>;
  readonly callees: Set<number>;
}

const NEVER_RETURNS = /^_*(abort|assert_fail|stack_chk_fail|exit)$/;

/** Where a call ends up. In a linked file it goes through a stub, which jumps to the address in a table. */
function throughPlt(code: ProgramCode, memory: DataView, address: number): number {
  const start = code.instructionAt(address)?.form.mnemonic === 'hint' ? address + 4 : address;
  const [page, entry, , leave] = [0, 4, 8, 12].map((offset) => code.instructionAt(start + offset));
  if (
    page?.form.mnemonic !== 'adrp' ||
    entry?.form.mnemonic !== 'ldr' ||
    leave?.form.mnemonic !== 'br' ||
    leave.n !== entry.d
  )
    return address;
  const accessAddress = start - (start % 4096) + Number(page.immediate + entry.immediate);
  return code.linker.image.sectionAt(accessAddress) ? Number(memory.getBigUint64(accessAddress, true)) : address;
}

function scan(code: ProgramCode, memory: DataView, entry: number, entries: ReadonlySet<number>): Scan {
  const { linker } = code;
  const found: Scan = { needs: new Set(), callees: new Set() };
  const pending = new Set([entry]);
  const goTo = (address: number, isCall: boolean): void => {
    const stub = linker.stubAt(address);
    if (stub && !stub.run) found.needs.add(printable(stub.name));
    (isCall || (entries.has(address) && address !== entry) ? found.callees : pending).add(address);
  };
  for (const address of pending) {
    const instruction = code.fetch(address);
    const missing = linker.missing.get(address);
    if (missing) found.needs.add(printable(missing.name));
    if (instruction instanceof SatlaneError && instruction.code !== 'FAULT')
      found.needs.add(instruction.diagnostic.lacks ?? `the instruction at ${code.nameOf(address)}`);
    if (!instruction || instruction instanceof SatlaneError) continue;
    const { flow } = instruction.form.operation;
    const branchTarget =
      flow && !isIndirect(instruction) ? throughPlt(code, memory, address + Number(instruction.immediate)) : undefined;
    if (branchTarget !== undefined) goTo(branchTarget, flow === 'call');
    const returns = flow === 'call' && !NEVER_RETURNS.test(code.nameOf(branchTarget ?? 0)) && !entries.has(address + 4);
    if (!flow || flow === 'conditional' || returns) goTo(address + 4, false);
  }
  return found;
}

const MOST_NEEDS = 8;

/** Up to eight needs for each entry. They may lie on paths that a call never takes. */
export function needsOf(code: ProgramCode, buffer: ArrayBuffer, entries: readonly number[]): string[][] {
  const memory = new DataView(buffer);
  const known = new Set(entries);
  const all = new Set(entries);
  const needs = new Map<number, Set<string>>();
  const callers = new Map<number, Set<number>>();
  for (const entry of all) {
    const found = scan(code, memory, entry, known);
    needs.set(entry, found.needs);
    for (const callee of found.callees) {
      all.add(callee);
      callers.set(callee, (callers.get(callee) ?? new Set()).add(entry));
    }
  }
  for (const callee of all) {
    all.delete(callee);
    for (const caller of callers.get(callee) ?? []) {
      const own = needs.get(caller) as Set<string>;
      for (const need of needs.get(callee) ?? [])
        if (own.size < MOST_NEEDS && !own.has(need) && own.add(need)) all.add(caller);
    }
  }
  return entries.map((entry) => [...(needs.get(entry) ?? [])].slice(0, MOST_NEEDS));
}
