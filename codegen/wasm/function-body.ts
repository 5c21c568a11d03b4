// From scheduled values to the code of a stack machine.
import { widthOf } from '../ir/graph.js';
import { isShift } from '../ir/lanewise.js';
import type { Schedule } from '../ir/passes/schedule.js';
import { writeStructure, type StructureWriter } from '../ir/passes/structure.js';
import type { Block, Check, Type, Value, ValueOf } from '../ir/value.js';
import { ANCHOR_ADDRESS } from '../memory-map.js';
import { constantCode, instructionCode, NO_RESULT, storeCode, TYPE_CODES } from './encoding.js';
import { unsignedLeb } from './leb.js';
import { Locals, type Variable } from './locals.js';
import { FAIL, type Linkage } from './module-writer.js';
import { OPCODES } from './opcodes.js';

/** A value with one use is computed there, up to this depth of nesting. */
const DEEPEST_NESTING = 16;

class BodyWriter implements StructureWriter {
  readonly bytes: number[] = [];
  readonly locals: Locals;
  private readonly hasSideExits: boolean;
  /** Where the last jump ends, if it only leaves the innermost construct. */
  private jumpToNext: number | undefined;
  /** Where the body of the last `if` starts, and the time of the locals there. */
  private lastIf: readonly [place: number, time: number] = [-1, -1];
  /** Where an `if` ends whose whole body is a jump, and the depth of that jump outside it. */
  private loneJump: readonly [end: number, depth: number] | undefined;
  // By the id of a value.
  private readonly variables: (Variable | undefined)[];
  private readonly nesting: Uint8Array;
  /** What a branch to each enclosing construct reaches, innermost last. */
  private readonly labels: (readonly [target: Block, isLoop: boolean] | undefined)[] = [];
  /** A vector that gathers saturation for each width in bytes, and under 0 an i32 for `clampOn`. */
  private readonly saturation = new Map<number, Variable>();

  constructor(
    private readonly plan: Schedule,
    private readonly linkage: Linkage,
  ) {
    const { valueCount, parameters, blocks } = plan.graph;
    this.locals = new Locals(parameters);
    this.hasSideExits =
      plan.graph.checks.length > 0 || blocks.filter(({ successors }) => successors.length === 0).length > 1;
    this.variables = new Array<undefined>(valueCount).fill(undefined);
    this.nesting = new Uint8Array(valueCount);

    for (const { op, width = 0 } of blocks.flatMap(({ effects }) => effects)) {
      if ((op === 'noteSaturation' || op === 'clampOn') && !this.saturation.has(width))
        this.saturation.set(width, this.locals.permanent(width ? 'v128' : 'i32'));
    }
  }

  straight(block: Block): void {
    this.locals.enter(block);
    for (const value of this.plan.values[block.id]) {
      const { op, args, check, width } = value;
      if (op === 'store') this.compute(value);
      else if (op === 'check') this.check(args, check);
      else if (op === 'noteSaturation') this.noteSaturation(args[0], this.saturation.get(width) as Variable);
      else if (op === 'jump') this.movePhis(block);
      else if (op === 'return') args.forEach((each) => this.push(each));
      else if (op !== 'branch' && op !== 'epoch') this.define(value);
      if (op === 'return') this.add(OPCODES.return);
    }
  }

  openLoop(head: Block): void {
    this.open(OPCODES.loop, [head, true]);
    this.locals.openLoop();
  }

  openBefore(next: Block): void {
    this.open(OPCODES.block, [next, false]);
  }

  openIf({ effects }: Block): void {
    const tests = effects[effects.length - 1].args;
    if (tests.length === 1) {
      this.pushTest(tests[0]);
      this.open(OPCODES.if);
      this.lastIf = [this.bytes.length, this.locals.time];
      return;
    }
    // A branch for each test is cheaper than joining their results.
    this.open(OPCODES.block);
    this.bytes.push(...OPCODES.block, NO_RESULT);
    for (const test of tests) {
      this.pushTest(test);
      this.withIndex(OPCODES.br_if, 0);
    }
    this.withIndex(OPCODES.br, 1);
    this.add(OPCODES.end);
  }

  close(): void {
    const [end, depth = 0] = this.loneJump ?? [];
    this.loneJump = undefined;
    if (end === this.bytes.length) {
      this.bytes.length = this.lastIf[0] - 2;
      this.lastIf = [-1, -1];
      this.labels.pop();
      return this.withIndex(OPCODES.br_if, depth);
    }
    // A jump to the end of the construct that it ends is needless.
    if (this.jumpToNext === this.bytes.length) this.bytes.length -= 2;
    this.jumpToNext = undefined;
    if (this.labels.pop()?.[1]) this.locals.closeLoop();
    this.add(OPCODES.end);
  }

  goTo(target: Block, isBackward: boolean): void {
    const index = this.labels.findLastIndex((label) => label?.[0] === target && label[1] === isBackward);
    const isAlone = this.lastIf[0] === this.bytes.length && this.lastIf[1] === this.locals.time;
    this.withIndex(OPCODES.br, this.labels.length - 1 - index);
    if (isAlone) this.loneJump = [this.bytes.length, this.labels.length - 2 - index];
    if (index === this.labels.length - 1 && !isBackward) this.jumpToNext = this.bytes.length;
  }

  private open(opcode: readonly number[], label?: (typeof this.labels)[number]): void {
    this.bytes.push(...opcode, NO_RESULT);
    this.labels.push(label);
  }

  private define(value: Value): void {
    const { id, type, args, access, block, constant } = value;
    const { useCounts, isUsedElsewhere, isUsedInInnerLoop } = this.plan;
    let depth = 1;
    for (const each of args) depth = Math.max(depth, this.nesting[each.id] + 1);
    if (!access && !block && useCounts[id] === 1 && !isUsedElsewhere[id] && depth <= DEEPEST_NESTING) {
      this.nesting[id] = depth;
      return;
    }
    this.compute(value);
    if (useCounts[id] === 0) return this.add(OPCODES.drop);
    this.set(this.variableOf(value));
    // V8 sinks a hoisted vector back into a loop that has several exits. A store outside the loop pins it there.
    if (type === 'v128' && isUsedInInnerLoop[id] && !access && constant !== 0n && this.hasSideExits)
      this.storeAt(ANCHOR_ADDRESS, type, () => this.push(value));
  }

  private push(value: Value): void {
    const { id, op, index } = value;
    if (op === 'parameter') this.get(this.locals.parameters[index]);
    else if (op === 'phi' || this.variables[id]) this.get(this.variableOf(value));
    else this.compute(value);
  }

  /** A branch or a `select` compares with zero by itself. */
  private pushTest(test: Value): void {
    const [compared, other] = test.args;
    const isNotZero = test.instruction?.name === 'i32.ne' && other.constant === 0n && !this.variables[test.id];
    this.push(isNotZero ? compared : test);
  }

  private compute(value: Value): void {
    const { op, args } = value;
    if (op === 'takeSaturation') return this.takeSaturation();
    if (op === 'call') return this.call(value);
    if (op === 'initial') {
      this.push(args[0]);
      return this.add(instructionCode(value));
    }
    if (op === 'clampOn') return this.clampOn(value);
    if (value.type === 'i64' && isShift(op)) return this.shift64(value);
    for (const each of op === 'select' ? args.slice(1) : args) this.push(each);
    if (op === 'select') this.pushTest(args[0]);
    this.add(op === 'select' ? OPCODES.select : instructionCode(value));
  }

  private call({ callee, args, type }: ValueOf<'call'>): void {
    for (const each of args) this.push(each);
    if (callee === 'copy') return this.add([...OPCODES['memory.copy'], 0, 0, ...constantCode('i32', 0n)]);
    if (callee === 'fill') return this.add([...OPCODES['memory.fill'], 0, ...constantCode('i32', 0n)]);
    const parameters = args.map((each) => each.type);
    if (callee !== 'table')
      return this.withIndex(OPCODES.call, this.linkage.importOf(callee, { parameters, results: [type] }));
    this.withIndex(
      OPCODES.call_indirect,
      this.linkage.typeInTable({ parameters: parameters.slice(0, -1), results: [type] }),
    );
    this.bytes.push(0);
  }

  /** The count must have 64 bits too, and V8 would not see that an extended constant is one. */
  private shift64(value: Value): void {
    const [shifted, count] = value.args;
    this.push(shifted);
    if (count.constant === undefined) this.push(count);
    this.add(count.constant === undefined ? OPCODES['i64.extend_i32_u'] : constantCode('i64', count.constant));
    this.add(instructionCode(value));
  }

  /** All values are computed before any phi changes. */
  private movePhis(from: Block): void {
    const [{ phis, predecessors }] = from.successors;
    const edge = predecessors.indexOf(from);
    const moved = phis.filter((each) => this.plan.useCounts[each.id] > 0 && each.args[edge] !== each);
    const reads = moved.map(({ args: { [edge]: source } }) => {
      const { time } = this.locals;
      this.push(source);
      return source.op === 'phi' || this.variables[source.id] ? time : undefined;
    });
    for (const each of moved.reverse()) this.locals.set(this.bytes.length, this.variableOf(each), reads.pop());
  }

  private variableOf({ id, type }: Value): Variable {
    return (this.variables[id] ??= this.locals.variable(type));
  }

  private get(variable: Variable): void {
    this.locals.get(this.bytes.length, variable);
  }

  private set(variable: Variable): void {
    this.locals.set(this.bytes.length, variable);
  }

  private check([base, test]: Value[], { number, lowest, highest }: Check): void {
    const held = this.variables[base.id] ?? this.locals.variable('i64');
    if (!this.variables[base.id]) {
      this.push(base);
      this.set(held);
    }
    this.get(held);
    const span = this.linkage.spanCode?.(highest - lowest) ?? constantCode('i64', BigInt(highest - lowest));
    this.add([...constantCode('i64', BigInt(lowest)), ...OPCODES['i64.sub'], ...span, ...OPCODES['i64.gt_u']]);
    if (highest < lowest) this.add([...constantCode('i32', 1n), ...OPCODES['i32.or']]);
    if (test) {
      this.push(test);
      this.add(OPCODES['i32.and']);
    }
    this.bytes.push(...OPCODES.if, NO_RESULT);
    this.add(constantCode('i32', BigInt(number)));
    this.get(held);
    this.withIndex(OPCODES.call, this.linkage.importOf('fail', FAIL));
    this.bytes.push(...OPCODES.unreachable, ...OPCODES.end);
  }

  private noteSaturation(flags: Value, local: Variable): void {
    this.push(flags);
    this.get(local);
    this.add(OPCODES['v128.or']);
    this.set(local);
  }

  private takeSaturation(): void {
    this.add(constantCode('i32', 0n));
    for (const [width, local] of this.saturation) {
      this.get(local);
      if (width % 16 > 0) this.add([...constantCode('v128', (1n << BigInt(8 * width)) - 1n), ...OPCODES['v128.and']]);
      this.add([
        ...(width > 0 ? OPCODES['v128.any_true'] : []),
        ...OPCODES['i32.or'],
        ...constantCode(width > 0 ? 'v128' : 'i32', 0n),
      ]);
      this.set(local);
    }
  }

  private clampOn({ type, args: [test, bound, value] }: Value): void {
    this.push(test);
    this.add([...OPCODES.if, TYPE_CODES[type], ...constantCode('i32', 1n)]);
    this.set(this.saturation.get(0) as Variable);
    this.push(bound);
    this.add(OPCODES.else);
    this.push(value);
    this.add(OPCODES.end);
  }

  private storeAt(offset: number, type: Type, pushValue: () => void): void {
    this.add(constantCode('i32', 0n));
    pushValue();
    this.add(storeCode(type, { space: 'registers', offset, bytes: widthOf(type) / 8 }));
  }

  private add(code: readonly number[]): void {
    for (let index = 0; index < code.length; index++) this.bytes.push(code[index]);
  }

  private withIndex(opcode: readonly number[], index: number): void {
    this.add(opcode);
    if (index < 0x80) this.bytes.push(index);
    else this.add(unsignedLeb(index));
  }
}

/** The locals and code of a function. */
export function functionBody(plan: Schedule, linkage: Linkage): number[] {
  const writer = new BodyWriter(plan, linkage);
  writeStructure(plan, writer);
  return writer.locals.finish(writer.bytes).concat(OPCODES.unreachable, OPCODES.end);
}
