// What both back ends do to compile a program that stands alone: regions that call each other, and a dispatcher.

import type { FaultChecks } from '../../ir/memory.js';
import type { Graph } from '../../ir/graph.js';
import type { Callee, Target } from '../../ir/value.js';
import type { Bounds } from '../../memory-map.js';
import { FPSR, STREAMING } from '../../register-file.js';
import type { CompiledRegion, RegionRequest } from '../regions/request.js';
import { directCalls, dispatcherGraphs, regionName, type Entry } from './dispatcher.js';
import { livenessOf, type ResultRegister } from './liveness.js';
import type { Reachable } from './reachable.js';
import { compileUnits } from './units.js';

export interface StandaloneRequest {
  readonly program: Reachable;
  /** Its code in each of SME's modes that it comes to. */
  readonly modes: ReadonlyMap<number, Reachable>;
  readonly vl: number;
  readonly svl?: number;
  /** With no heap, whose size an instance adds. */
  readonly bounds: Bounds;
  readonly results: readonly ResultRegister[];
  onProgress?(fraction: number): void;
}

export interface StandaloneRegions<Output> {
  readonly regions: readonly { readonly name: Callee; readonly code: Output }[];
  dispatcherFor(target: Target): Map<Callee, Graph>;
  readonly checks: FaultChecks['checks'];
}

/** `compile` gives undefined for a unit that is too large. `others` are addresses whose functions the caller supplies. */
export function standaloneRegions<Output>(
  { program, modes, vl: plainLength, svl = plainLength, bounds, results, onProgress }: StandaloneRequest,
  compile: (request: RegionRequest, name: Callee) => CompiledRegion<Output> | undefined,
  others: readonly number[] = [],
): StandaloneRegions<Output> {
  const checks: FaultChecks = { bounds, checks: [] };
  const regions: StandaloneRegions<Output>['regions'][number][] = [];
  const entries: Entry[] = [];
  const hasModes = modes.size > 1;
  const isReadAfter = livenessOf(program, results);
  // Nearly all floating point runs in the default mode, and soon raises the inexact flag.
  const floatState = { fpcr: 0, fpsr: FPSR.IXC };
  for (const [done, [mode, code]] of [...modes].entries()) {
    const vl = mode & STREAMING ? svl : plainLength;
    const nameOf = (address: number): Callee | undefined => {
      if (others.includes(address)) return regionName(address);
      return code.functions.has(address) && code.instructions.has(address) ? regionName(address + mode) : undefined;
    };
    const callOut = directCalls(nameOf, hasModes ? mode : undefined);
    const onUnit = (fraction: number): void => onProgress?.((done + fraction) / modes.size);
    for (const address of others) entries.push({ address: address + mode, callee: regionName(address), label: 0 });
    compileUnits(code, { isReadAfter, onProgress: onUnit }, (shape) => {
      const { length } = checks.checks;
      const name = regionName(shape.entry + mode);
      const region = compile({ ...shape, vl, bounds, checks, callOut, floatState }, name);
      if (!region) {
        checks.checks.length = length;
        return false;
      }
      regions.push({ name, code: region.code });
      entries.push({ address: shape.entry + mode, callee: name, label: 0 });
      for (const address of region.entries) entries.push({ address: address + mode, callee: name, label: address });
      return true;
    });
  }
  return { regions, dispatcherFor: (target) => dispatcherGraphs(target, entries, hasModes), checks: checks.checks };
}
