import type { Machine, Streams } from '../../runtime/index.js';

/** `cpu.alloc`, or a stand-in that makes ordinary arrays. */
export type Allocate = Machine['alloc'];

export const ordinaryArray: Allocate = (type, length) =>
  new type(new ArrayBuffer(length * type.BYTES_PER_ELEMENT), 0, length);

export interface Workload extends Required<Streams> {
  /** The same as a plain JavaScript loop, into the same output. A clamp shared between loops would halve their speed. */
  plainLoop(): void;
}

/** A piece of real work, written in Arm assembly. */
export interface Example {
  readonly name: string;
  readonly vl: number;
  readonly source: string;
  /** Puts coefficients in their registers. */
  prepare(cpu: Machine): void;
  workload(samples: number, allocate: Allocate): Workload;
}
