// The source of what a module runs outside its own code, from runtime/standalone/host.ts.

import type { Reachable } from '../../codegen/lift/ahead/reachable.js';
import type { Process } from '../calls/process.js';
import type { ErrorCode } from '../errors/error.js';
import { builtInNamed } from '../libc/names.js';
import { LIBRARY_ROOM } from '../link/built-in-object.js';
import { codeOfMissing } from '../link/missing.js';
import type { ImportStub } from '../link/stubs.js';
import { conventionSource } from './functions.js';
import { listOf, literal, objectOf } from './literals.js';

/** An instruction that cannot run. */
export type Refusal = readonly [address: number, code: ErrorCode, reason: string];

/** The symbols outside the program that its code branches to, or has a pointer to. */
export function stubsReached(
  { code: { linker } }: Process,
  { stops, mentioned, instructions }: Reachable,
): ImportStub[] {
  const named = new Set([...linker.missing].flatMap(([place, stub]) => (instructions.has(place) ? stub : [])));
  return linker.stubs.all.filter(
    (stub) =>
      named.has(stub) ||
      [stub.address, linker.stubs.pointerTo(stub)].some((address) => stops.has(address) || mentioned.has(address)),
  );
}

/** `promised` are the names that the user will give as imports. */
export function hostSource(
  process: Process,
  program: Reachable,
  refusals: readonly Refusal[],
  promised: readonly string[],
): string | undefined {
  const { linker } = process.code;
  const { constructors } = process.startUp;
  const stubs = stubsReached(process, program);
  const absent = [...linker.absentNames];
  if (stubs.length + constructors.length + absent.length + refusals.length === 0) return undefined;
  const runOf = ({ name, run }: ImportStub): string | undefined => {
    if (run?.indirect) return `indirectFunction(${run.indirect.resolver}, ${run.indirect.slot})`;
    const named = run && !promised.includes(name) ? builtInNamed(name) : undefined;
    return named && `builtInFunction(${named.family}[${literal(named.key)}], ${conventionSource(named.convention)})`;
  };
  const symbols = stubs.map((stub) =>
    objectOf({
      name: literal(stub.name),
      address: `${stub.address}`,
      pointer: !stub.run && `${linker.stubs.pointerTo(stub)}`,
      problem: literal(stub.run && !runOf(stub) ? 'is not defined: give it in `imports`' : stub.problem),
      code: literal(codeOfMissing(stub.name)),
      run: runOf(stub),
    }),
  );
  const library = (): string =>
    literal({
      vl: process.backend.vl,
      features: process.advertisedFeatures,
      variables: Object.fromEntries(['errno', LIBRARY_ROOM].map((name) => [name, process.addressOfBuiltIn(name)])),
      destructors: process.startUp.destructors().map(({ slot, address }) => [slot, Number(address)]),
    });
  const description = objectOf({
    refusals: literal(Object.fromEntries(refusals.map(([address, ...why]) => [address, why]))),
    symbols: listOf(symbols),
    absent: literal(absent),
    trampolines: literal(
      [...program.instructions].flatMap(([address, { form }]) =>
        form.operation.flow === 'jump' && process.code.isTrampoline(address) ? address : [],
      ),
    ),
    constructors: literal(constructors),
    library: stubs.some(runOf) && `(host) => libraryOf(host, ${library()})`,
  });
  return `new Host(core, options, ${description})`;
}
