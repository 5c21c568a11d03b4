import type { Instruction } from '../../codegen/isa/types.js';
import { pAddress, QC_ADDRESS, zAddress } from '../../codegen/layout.js';
import { execute, type ReferenceState } from '../reference/execute.js';
import { type Backend, type BoundKernel, callSequence, type Compiled } from './backend.js';

export class ReferenceBackend implements Backend {
  readonly name = 'reference';
  private readonly state: ReferenceState;

  constructor(
    readonly vl: number,
    readonly buffer: ArrayBuffer,
  ) {
    const qc = new Int32Array(buffer, QC_ADDRESS, 1);
    this.state = {
      vl,
      z: (register) => new Uint8Array(buffer, zAddress(register), vl / 8),
      p: (register) => new Uint8Array(buffer, pAddress(register), vl / 64),
      setQc: () => void (qc[0] = 1),
    };
  }

  kernel(instruction: Instruction): BoundKernel {
    return () => void execute(instruction, this.state);
  }

  compile(instructions: readonly Instruction[]): Compiled {
    return callSequence(this.vl, instructions, (each) => this.kernel(each));
  }
}
