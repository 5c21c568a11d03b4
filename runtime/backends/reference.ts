import { once } from '../../codegen/caches.js';
import type { Instruction } from '../../codegen/isa/types.js';
import type { Bounds } from '../../codegen/memory-map.js';
import { execute } from '../reference/execute.js';
import type { ReferenceState } from '../reference/state.js';
import {
  boundTo,
  callSequence,
  type Backend,
  type BoundInstruction,
  type Compiled,
  type Executor,
  type Guest,
} from './backend.js';
import { referenceState } from './reference-state.js';
import { steppingExecutor } from './stepping.js';

export class ReferenceBackend implements Backend {
  readonly name = 'reference';
  private readonly state: ReferenceState;

  constructor(
    readonly vl: number,
    readonly buffer: ArrayBuffer,
    readonly bounds: Bounds,
    readonly svl?: number,
  ) {
    this.state = referenceState(this);
  }

  readonly streaming = once(
    (): Backend => new ReferenceBackend(this.svl as number, this.buffer, this.bounds, this.svl),
  );

  bind(instruction: Instruction): BoundInstruction {
    return boundTo(instruction, () => void execute(instruction, this.state), []);
  }

  executor(code: Guest): Executor {
    return steppingExecutor(this, code);
  }

  compile(instructions: readonly Instruction[]): Compiled {
    return callSequence(instructions.map((each) => this.bind(each)));
  }
}
