import type { Type } from '../ir/value.js';
import { TYPE_CODES } from './encoding.js';
import { unsignedLeb } from './leb.js';

/** The locals of a function. They are reused, since an engine's time at each branch grows with their number. */
export class Locals {
  private readonly types: Type[] = [];
  private readonly free: Record<Type, number[]> = { i32: [], i64: [], v128: [] };

  constructor(private readonly parameterCount: number) {}

  /** One that starts as zero and that nothing else uses. */
  fresh(type: Type): number {
    return this.parameterCount + this.types.push(type) - 1;
  }

  take(type: Type): number {
    return this.free[type].pop() ?? this.fresh(type);
  }

  release(type: Type, local: number): void {
    this.free[type].push(local);
  }

  declarations(): number[] {
    const bytes = unsignedLeb(this.types.length);
    for (const type of this.types) bytes.push(1, TYPE_CODES[type]);
    return bytes;
  }
}
