// Cuts reachable code into units, one for each function, and each instruction into just one. A unit that is too large
// for a back end is cut in two, where that parts the fewest loops.

import type { RegionRequest, Unit } from '../regions/request.js';
import type { Reachable } from './reachable.js';

/** All of a request that does not depend on the back end or the machine. */
export type UnitShape = Pick<RegionRequest, 'code' | 'entry' | 'isWarm' | 'isTaken'> & { readonly unit: Unit };

const ascending = (a: number, b: number): number => a - b;

/** The addresses of each function's instructions, its entry first. */
function functionsOf(program: Reachable): number[][] {
  const { instructions, functions, pointedTo } = program;
  const isOwned = new Set(functions);
  const grownFrom = (entry: number): number[] => {
    const members = [entry];
    isOwned.add(entry);
    for (const address of members)
      for (const next of program.successorsOf(address))
        if (instructions.has(next) && !isOwned.has(next)) {
          isOwned.add(next);
          members.push(next);
        }
    return members;
  };
  const known = (addresses: Iterable<number>): number[] =>
    [...addresses].filter((each) => instructions.has(each)).sort(ascending);
  return [
    ...known(functions).map(grownFrom),
    ...known(pointedTo).flatMap((each) => (isOwned.has(each) ? [] : [grownFrom(each)])),
  ];
}

/** The part with the entry keeps it first. */
function halvesOf(program: Reachable, [entry, ...others]: readonly number[]): number[][] {
  const sorted = [entry, ...others].sort(ascending);
  const indices = new Map(sorted.map((address, index) => [address, index]));
  const opened = new Int32Array(sorted.length + 1);
  sorted.forEach((address, index) => {
    for (const next of program.successorsOf(address)) {
      const head = indices.get(next) ?? Infinity;
      if (head <= index) {
        opened[head + 1]++;
        opened[index + 1]--;
      }
    }
  });
  let best = { cut: 1, cost: Infinity };
  for (let cut = 1, loops = 0; cut < sorted.length && 4 * cut <= 3 * sorted.length; cut++) {
    loops += opened[cut];
    const cost = loops + Math.abs(cut / sorted.length - 0.5);
    if (4 * cut >= sorted.length && cost < best.cost) best = { cut, cost };
  }
  return [sorted.slice(0, best.cut), sorted.slice(best.cut)].map((half) =>
    half.includes(entry) ? [entry, ...half.filter((each) => each !== entry)] : half,
  );
}

export interface UnitOptions {
  /** Code with a slower tier beside it leaves for that now and then, and must find its way back into each loop. */
  readonly entersLoops?: boolean;
  readonly isReadAfter?: Unit['isReadAfter'];
  onProgress?(fraction: number): void;
}

/** `compile` gives false for a unit that is too large. */
export function compileUnits(program: Reachable, options: UnitOptions, compile: (shape: UnitShape) => boolean): void {
  const { instructions, pointedTo, tableTargets } = program;
  const sources = new Map<number, number[]>();
  for (const address of instructions.keys())
    for (const next of program.successorsOf(address))
      if (!sources.get(next)?.push(address)) sources.set(next, [address]);
  const pending = functionsOf(program).reverse();
  let done = 0;
  for (let members = pending.pop(); members; members = pending.pop()) {
    const own = new Set(members);
    const isEntry = (address: number): boolean =>
      pointedTo.has(address) ||
      (sources.get(address) ?? []).some((source) => !own.has(source) || (options.entersLoops && source >= address));
    const isCompiled = compile({
      code: { instructionAt: (address) => instructions.get(address) },
      entry: members[0],
      isWarm: (address) => instructions.has(address),
      isTaken: (address) => !own.has(address),
      unit: {
        entries: members.filter(isEntry),
        isIndivisible: members.length === 1,
        targetsOf: (address) => tableTargets.get(address) ?? [],
        isReadAfter: options.isReadAfter,
      },
    });
    if (isCompiled) options.onProgress?.((done += members.length) / instructions.size);
    else pending.push(...halvesOf(program, members));
  }
}
