// What both back ends do to compile a program that stands alone: regions that call each other, and a dispatcher.

import type { FaultChecks } from '../../ir/memory.js';
import type { Callee } from '../../ir/value.js';
import type { Bounds } from '../../memory-map.js';
import { FPSR } from '../../register-file.js';
import type { CompiledRegion, RegionRequest } from '../regions/request.js';
import { directCalls, regionName, type Entry } from './dispatcher.js';
import { livenessOf, type ResultRegister } from './liveness.js';
import type { Reachable } from './reachable.js';
import { compileUnits } from './units.js';

export interface StandaloneRequest {
  readonly program: Reachable;
  readonly vl: number;
  /** With no heap, whose size an instance adds. */
  readonly bounds: Bounds;
  readonly results: readonly ResultRegister[];
  onProgress?(fraction: number): void;
}

export interface StandaloneRegions<Output> {
  readonly regions: readonly { readonly address: number; readonly name: Callee; readonly code: Output }[];
  readonly entries: readonly Entry[];
  readonly checks: FaultChecks['checks'];
}

/** `compile` gives undefined for a unit that is too large. `others` are addresses whose functions the caller supplies. */
export function standaloneRegions<Output>(
  { program, vl, bounds, results, onProgress }: StandaloneRequest,
  compile: (request: RegionRequest) => CompiledRegion<Output> | undefined,
  others: readonly number[] = [],
): StandaloneRegions<Output> {
  const checks: FaultChecks = { bounds, checks: [] };
  const regions: StandaloneRegions<Output>['regions'][number][] = [];
  const entries: Entry[] = others.map((address) => ({ address, callee: regionName(address), label: 0 }));
  const callOut = directCalls(
    (address) => others.includes(address) || (program.functions.has(address) && program.instructions.has(address)),
  );
  // Nearly all floating point runs in the default mode, and soon raises the inexact flag.
  const floatState = { fpcr: 0, fpsr: FPSR.IXC };
  compileUnits(program, { isReadAfter: livenessOf(program, results), onProgress }, (shape) => {
    const { length } = checks.checks;
    const region = compile({ ...shape, vl, bounds, checks, callOut, floatState });
    if (!region) {
      checks.checks.length = length;
      return false;
    }
    const name = regionName(shape.entry);
    regions.push({ address: shape.entry, name, code: region.code });
    entries.push({ address: shape.entry, callee: name, label: 0 });
    for (const address of region.entries) entries.push({ address, callee: name, label: address });
    return true;
  });
  return { regions, entries, checks: checks.checks };
}
