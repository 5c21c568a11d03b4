import { countsLanes } from '../isa/shapes.js';
import { kernelParameter, SEGMENT_BYTES, type Specialisation } from '../layout.js';
import type { Statement } from './function-body.js';
import { moduleBytes } from './module.js';
import { I32, i32, type Node, PER_CALL, valueOf } from './node.js';
import { countActiveLanes, expandPredicate, recordSaturation, segmentResult } from './segment.js';
import * as v from './simd.js';

/** A module for one instruction of any registers: `run` takes the values of `kernelArguments`. */
export function kernelModule({ form, rotation, vl }: Specialisation): Uint8Array<ArrayBuffer> {
  const parameters = [0, 1, 2, 3, 4].map((parameter) => valueOf({ type: I32, parameter }, PER_CALL));
  const [d, n, m, g, immediate] = parameters;
  const scalar = countsLanes(form) ? countActiveLanes(form.bits, vl, g, 0, PER_CALL) : immediate;
  const statements: Statement[] = [];
  for (let offset = 0; offset < vl / 8; offset += SEGMENT_BYTES) {
    const load = (address: Node): Node => v.load(SEGMENT_BYTES, address, offset, PER_CALL);
    const registers = { d: load(d), n: load(n), m: load(m) };
    const { value, saturated } =
      form.isa === 'advsimd' && offset > 0
        ? { value: v.zero(), saturated: undefined }
        : segmentResult(form, rotation, {
            register: (field) => registers[kernelParameter(form, field)],
            element: (bits) =>
              v.loadSplat(bits, i32.add(m, i32.shiftLeft(immediate, Math.log2(bits / 8))), offset, PER_CALL),
            activeMask: () => expandPredicate(form.bits, g, offset / 8, PER_CALL),
            scalar: () => scalar,
            scalarLimit: 0xff00,
          });
    if (saturated) statements.push(recordSaturation(saturated));
    statements.push({ kind: 'store', value: v.store(SEGMENT_BYTES, d, offset, value) });
  }
  return moduleBytes(parameters.length, statements);
}

/** The least module that needs SIMD, to find out whether a host compiles it. */
export const probeModule = (): Uint8Array<ArrayBuffer> => moduleBytes(0, [recordSaturation(v.zero())]);
