// Gives values their locals. An engine's baseline compiler copies the state of every local at every branch, so they are
// reused: a value holds one from its first write to its last read, and to the end of any loop that it is read in from outside.

import type { Type } from '../ir/value.js';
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
  /** Each mention: where in the code it goes, its opcode and its variable. */
  private readonly places: number[] = [];
  private readonly opcodes: number[] = [];
  private readonly variables: Variable[] = [];
  private readonly loops: Loop[] = [];

  constructor(parameters: readonly Type[]) {
    this.types = [...parameters];
    this.parameters = parameters.map((type, local) => ({ type, first: 0, last: 0, local }));
  }

  variable(type: Type): Variable {
    return { type, first: Infinity, last: 0, local: -1 };
  }

  /** One that starts as zero and that nothing else uses. */
  permanent(type: Type): Variable {
    return { type, first: 0, last: Infinity, local: this.types.push(type) - 1 };
  }

  get(place: number, variable: Variable): void {
    const latest = this.places.length - 1;
    if (this.places[latest] === place && this.opcodes[latest] === SET && this.variables[latest] === variable)
      this.opcodes[latest] = TEE;
    else this.mention(place, GET, variable);
  }

  set(place: number, variable: Variable): void {
    this.mention(place, SET, variable);
  }

  openLoop(): void {
    this.loops.push({ start: this.places.length, held: [] });
  }

  closeLoop(): void {
    for (const each of (this.loops.pop() as Loop).held) each.last = Math.max(each.last, this.places.length - 0.5);
  }

  /** The declarations, and then the code with its mentions put in. */
  finish(code: readonly number[]): number[] {
    const { places, opcodes, variables, types } = this;
    const free: Record<Type, number[]> = { i32: [], i64: [], v128: [] };
    const freedAt: Variable[][] = [];
    const bytes: number[] = [];
    let at = 0;
    for (let time = 0; time < places.length; time++) {
      for (const { type, local } of freedAt[time] ?? []) free[type].push(local);
      while (at < places[time]) bytes.push(code[at++]);
      const variable = variables[time];
      // Its only read takes it from the stack.
      if (opcodes[time] === TEE && variable.first === variable.last && variable.local < 0) continue;
      if (variable.local < 0) {
        variable.local = free[variable.type].pop() ?? types.push(variable.type) - 1;
        (freedAt[Math.floor(variable.last) + 1] ??= []).push(variable);
      }
      if (variable.local < 0x80) bytes.push(opcodes[time], variable.local);
      else bytes.push(opcodes[time], ...unsignedLeb(variable.local));
    }
    while (at < code.length) bytes.push(code[at++]);
    const runs: [count: number, type: Type][] = [];
    for (const type of types.slice(this.parameters.length)) {
      const last = runs.at(-1);
      if (last?.[1] === type) last[0]++;
      else runs.push([1, type]);
    }
    return unsignedLeb(runs.length).concat(
      runs.flatMap(([count, type]) => [...unsignedLeb(count), TYPE_CODES[type]]),
      bytes,
    );
  }

  private mention(place: number, opcode: number, variable: Variable): void {
    const time = this.places.push(place) - 1;
    this.opcodes.push(opcode);
    this.variables.push(variable);
    variable.first = Math.min(variable.first, time);
    const outermost = this.loops.find(({ start }) => start > variable.first);
    if (outermost && variable.last < outermost.start) outermost.held.push(variable);
    variable.last = Math.max(variable.last, time);
  }
}
