// Gives values their locals. An engine's baseline compiler copies the state of every local at every branch, so they are
// reused: a value holds one from its first write to its last read, and to the end of any loop that it is read in from outside.

import type { Block, Type } from '../ir/value.js';
import { coalesce, type Mentions, type Move } from './coalescing.js';
import { TYPE_CODES } from './encoding.js';
import { unsignedLeb } from './leb.js';
import { OPCODES } from './opcodes.js';

const [GET] = OPCODES['local.get'];
const [SET] = OPCODES['local.set'];
const [TEE] = OPCODES['local.tee'];

/** What needs a local. Times count the mentions of all variables. */
export interface Variable {
  readonly type: Type;
  first: number;
  last: number;
  local: number;
}

interface Loop {
  readonly start: number;
  /** Those from before the loop that it mentions. */
  readonly held: Variable[];
}

export class Locals {
  readonly parameters: readonly Variable[];
  private readonly types: Type[];
  /** Where in the code each mention goes. */
  private readonly places: number[] = [];
  private readonly mentions: Mentions<Variable> = { variables: [], isWrite: [], blocks: [] };
  private readonly moves: Move[] = [];
  private readonly loops: Loop[] = [];
  private block: Block | undefined;

  constructor(parameters: readonly Type[]) {
    this.types = [...parameters];
    this.parameters = parameters.map((type, local) => ({ type, first: 0, last: 0, local }));
  }

  /** That of the next mention. */
  get time(): number {
    return this.places.length;
  }

  variable(type: Type): Variable {
    return { type, first: Infinity, last: 0, local: -1 };
  }

  /** One that starts as zero and that nothing else uses. */
  permanent(type: Type): Variable {
    return { type, first: 0, last: Infinity, local: this.types.push(type) - 1 };
  }

  enter(block: Block): void {
    this.block = block;
  }

  get(place: number, variable: Variable): void {
    this.mention(place, false, variable);
  }

  /** `copied` is the time of a read whose value this is. Both go, where the two variables can be one. */
  set(place: number, variable: Variable, copied?: number): void {
    if (copied !== undefined && this.mentions.variables[copied].local < 0) this.moves.push([copied, this.time]);
    this.mention(place, true, variable);
  }

  openLoop(): void {
    this.loops.push({ start: this.time, held: [] });
  }

  closeLoop(): void {
    for (const each of (this.loops.pop() as Loop).held) each.last = Math.max(each.last, this.time - 0.5);
  }

  /** The declarations, and then the code with its mentions put in. */
  finish(code: readonly number[]): number[] {
    const { places, types } = this;
    const { isWrite } = this.mentions;
    const variables = coalesce(this.mentions, this.moves, (kept, joined) => {
      kept.first = Math.min(kept.first, joined.first);
      kept.last = Math.max(kept.last, joined.last);
    });
    const free: Record<Type, number[]> = { i32: [], i64: [], v128: [] };
    const freedAt: Variable[][] = [];
    const bytes: number[] = [];
    let at = 0;
    let merged = -1;
    for (let time = 0; time < places.length; time++) {
      for (const { type, local } of freedAt[time] ?? []) free[type].push(local);
      while (at < places[time]) bytes.push(code[at++]);
      const variable = variables[time];
      if (!variable || time === merged) continue;
      const isReadAtOnce =
        isWrite[time] && !isWrite[time + 1] && variables[time + 1] === variable && places[time + 1] === places[time];
      if (isReadAtOnce) merged = time + 1;
      // Its only read takes it from the stack.
      if (isReadAtOnce && variable.first === time && variable.last === merged && variable.local < 0) continue;
      if (variable.local < 0) {
        variable.local = free[variable.type].pop() ?? types.push(variable.type) - 1;
        (freedAt[Math.floor(variable.last) + 1] ??= []).push(variable);
      }
      bytes.push(isReadAtOnce ? TEE : isWrite[time] ? SET : GET);
      if (variable.local < 0x80) bytes.push(variable.local);
      else bytes.push(...unsignedLeb(variable.local));
    }
    while (at < code.length) bytes.push(code[at++]);
    return this.declarations().concat(bytes);
  }

  private declarations(): number[] {
    const runs: [count: number, type: Type][] = [];
    for (const type of this.types.slice(this.parameters.length)) {
      const last = runs.at(-1);
      if (last?.[1] === type) last[0]++;
      else runs.push([1, type]);
    }
    return unsignedLeb(runs.length).concat(runs.flatMap(([count, type]) => [...unsignedLeb(count), TYPE_CODES[type]]));
  }

  private mention(place: number, isWrite: boolean, variable: Variable): void {
    const time = this.places.push(place) - 1;
    this.mentions.variables.push(variable);
    this.mentions.isWrite.push(isWrite);
    this.mentions.blocks.push(this.block as Block);
    variable.first = Math.min(variable.first, time);
    const outermost = this.loops.find(({ start }) => start > variable.first);
    if (outermost && variable.last < outermost.start) outermost.held.push(variable);
    variable.last = Math.max(variable.last, time);
  }
}
