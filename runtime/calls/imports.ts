// The functions that a user gives for symbols that the code does not define.
import { badArgument, checkInteger, checkKeys, describe } from '../errors/arguments.js';
import type { HostFunction } from '../link/stubs.js';

/** Gets X0 to X7. What it returns goes to X0. */
export type Import = (...args: bigint[]) => number | bigint | boolean | null | void;

/** @internal */
export function readImports(imports: unknown): Map<string, Import> {
  const entries = Object.entries(checkKeys('imports', imports));
  for (const [name, value] of entries)
    if (typeof value !== 'function') throw badArgument(`the import ${describe(name)}`, 'a function', value);
  return new Map(entries as [string, Import][]);
}

/** @internal */
export function importedFunction(name: string, imported: Import, x: BigUint64Array): HostFunction {
  return () => {
    const result = imported(...x.subarray(0, 8));
    if (result !== undefined)
      x[0] = checkInteger(
        `the result of the import ${describe(name)}`,
        result === null || typeof result === 'boolean' ? Number(result) : result,
      );
  };
}
