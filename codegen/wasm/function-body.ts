// From scheduled values to the code of a stack machine.
import { type Check, widthOf } from '../ir/graph.js';
import { isShift } from '../ir/lanewise.js';
import type { Schedule } from '../ir/passes/schedule.js';
import { type StructureWriter, writeStructure } from '../ir/passes/structure.js';
import type { Block, Type, Value } from '../ir/value.js';
import { ANCHOR_ADDRESS, FAULT_BASE_ADDRESS, FAULT_CHECK_ADDRESS } from '../layout.js';
import { ANY_TRUE, constantCode, instructionCode, storeCode, TYPE_CODES, unsignedLeb, VECTOR_OR } from './encoding.js';
import { Locals } from './locals.js';

const [UNREACHABLE, BLOCK, LOOP, IF, ELSE, END, BRANCH, RETURN] = [0x00, 0x02, 0x03, 0x04, 0x05, 0x0b, 0x0c, 0x0f];
const [SELECT, LOCAL_GET, LOCAL_SET, NO_RESULT] = [0x1b, 0x20, 0x21, 0x40];
const [I32_AND, I32_OR, I64_SUBTRACT, I64_ABOVE, I64_EXTEND] = [0x71, 0x72, 0x7d, 0x56, 0xad];
const VECTOR_AND = [0xfd, 78];

/** A value with one use is computed there, up to this depth of nesting. */
const DEEPEST_NESTING = 16;

class BodyWriter implements StructureWriter {
  readonly bytes: number[] = [];
  readonly locals: Locals;
  // By the id of a value.
  private readonly localOf: Int32Array;
  private readonly nesting: Uint8Array;
  private readonly remainingUses: Int32Array;
  /** What a branch to each enclosing construct reaches, innermost last. */
  private readonly labels: (readonly [target: Block, isLoop: boolean] | undefined)[] = [];
  /** A vector that gathers saturation for each width in bytes, and under 0 an i32 for `clampOn`. */
  private readonly saturation = new Map<number, number>();

  constructor(private readonly plan: Schedule) {
    const { valueCount, parameterCount, blocks } = plan.graph;
    this.locals = new Locals(parameterCount);
    this.localOf = new Int32Array(valueCount).fill(-1);
    this.nesting = new Uint8Array(valueCount);
    this.remainingUses = plan.useCounts.slice();
    for (const { op, detail } of blocks.flatMap(({ effects }) => effects)) {
      if ((op === 'noteSaturation' || op === 'clampOn') && !this.saturation.has(detail))
        this.saturation.set(detail, this.locals.fresh(detail ? 'v128' : 'i32'));
    }
  }

  straight(block: Block): void {
    for (const value of this.plan.values[block.id]) {
      const { op, args, detail } = value;
      if (op === 'store') this.compute(value);
      else if (op === 'check') this.check(args, this.plan.graph.checks[detail]);
      else if (op === 'noteSaturation') this.noteSaturation(args[0], this.saturation.get(detail) as number);
      else if (op === 'jump') this.movePhis(block);
      else if (op === 'branch' || op === 'return') args.forEach((each) => this.push(each));
      else this.define(value);
      if (op === 'return') this.bytes.push(RETURN);
    }
  }

  loop(head: Block, body: () => void): void {
    this.nest(LOOP, [head, true], body);
  }

  before(next: Block, body: () => void): void {
    this.nest(BLOCK, [next, false], body);
  }

  ifTrue(_: Block, body: () => void): void {
    this.nest(IF, undefined, body);
  }

  goTo(target: Block, isBackward: boolean): void {
    const place = this.labels.findLastIndex((label) => label?.[0] === target && label[1] === isBackward);
    this.withIndex(BRANCH, this.labels.length - 1 - place);
  }

  private nest(opcode: number, label: (typeof this.labels)[number], body: () => void): void {
    this.bytes.push(opcode, NO_RESULT);
    this.labels.push(label);
    body();
    this.labels.pop();
    this.bytes.push(END);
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
    this.localOf[id] = isUsedElsewhere[id] ? this.locals.fresh(type) : this.locals.take(type);
    this.withIndex(LOCAL_SET, this.localOf[id]);
    // V8 moves a value back into a loop that can be left early, unless something outside it uses the value.
    if (type === 'v128' && isUsedInInnerLoop[id] && !access && constant !== 0n && this.plan.graph.checks.length > 0)
      this.storeAt(ANCHOR_ADDRESS, type, () => this.withIndex(LOCAL_GET, this.localOf[id]));
  }

  private push(value: Value): void {
    const { id, op, type, detail } = value;
    if (op === 'parameter' || op === 'phi')
      return this.withIndex(LOCAL_GET, op === 'phi' ? this.phiLocal(value) : detail);
    if (this.localOf[id] < 0) return this.compute(value);
    this.withIndex(LOCAL_GET, this.localOf[id]);
    if (--this.remainingUses[id] === 0 && !this.plan.isUsedElsewhere[id]) this.locals.release(type, this.localOf[id]);
  }

  private compute(value: Value): void {
    const { op, args } = value;
    if (op === 'takeSaturation') return this.takeSaturation();
    if (op === 'clampOn') return this.clampOn(value);
    if (value.type === 'i64' && isShift(op)) return this.shift64(value);
    for (const each of op === 'choose' ? [args[1], args[2], args[0]] : args) this.push(each);
    this.add(op === 'choose' ? [SELECT] : instructionCode(value));
  }

  /** The count must have 64 bits too, and V8 would not see that an extended constant is one. */
  private shift64(value: Value): void {
    const [shifted, count] = value.args;
    this.push(shifted);
    if (count.constant === undefined) this.push(count);
    this.add(count.constant === undefined ? [I64_EXTEND] : constantCode('i64', count.constant));
    this.add(instructionCode(value));
  }

  /** All values are computed before any phi changes. */
  private movePhis(from: Block): void {
    const [{ phis, predecessors }] = from.successors;
    const edge = predecessors.indexOf(from);
    const moved = phis.filter((each) => this.plan.useCounts[each.id] > 0 && each.args[edge] !== each);
    for (const { args } of moved) this.push(args[edge]);
    for (const each of moved.reverse()) this.withIndex(LOCAL_SET, this.phiLocal(each));
  }

  private phiLocal({ id, type }: Value): number {
    if (this.localOf[id] < 0) this.localOf[id] = this.locals.fresh(type);
    return this.localOf[id];
  }

  private check([base, test]: Value[], { number, lowest, highest }: Check): void {
    const held = this.locals.take('i64');
    this.push(base);
    this.withIndex(LOCAL_SET, held);
    this.withIndex(LOCAL_GET, held);
    const [start, span] = [lowest, highest - lowest].map((each) => constantCode('i64', BigInt(each)));
    this.add([...start, I64_SUBTRACT, ...span, I64_ABOVE]);
    if (highest < lowest) this.add([...constantCode('i32', 1n), I32_OR]);
    if (test) {
      this.push(test);
      this.bytes.push(I32_AND);
    }
    this.bytes.push(IF, NO_RESULT);
    this.storeAt(FAULT_CHECK_ADDRESS, 'i32', () => this.add(constantCode('i32', BigInt(number))));
    this.storeAt(FAULT_BASE_ADDRESS, 'i64', () => this.withIndex(LOCAL_GET, held));
    this.bytes.push(UNREACHABLE, END);
    this.locals.release('i64', held);
  }

  private noteSaturation(flags: Value, local: number): void {
    this.push(flags);
    this.withIndex(LOCAL_GET, local);
    this.add(VECTOR_OR);
    this.withIndex(LOCAL_SET, local);
  }

  private takeSaturation(): void {
    this.add(constantCode('i32', 0n));
    for (const [width, local] of this.saturation) {
      this.withIndex(LOCAL_GET, local);
      if (width % 16 > 0) this.add([...constantCode('v128', (1n << BigInt(8 * width)) - 1n), ...VECTOR_AND]);
      this.add([...(width > 0 ? ANY_TRUE : []), I32_OR, ...constantCode(width > 0 ? 'v128' : 'i32', 0n)]);
      this.withIndex(LOCAL_SET, local);
    }
  }

  private clampOn({ type, args: [test, bound, value] }: Value): void {
    this.push(test);
    this.add([IF, TYPE_CODES[type], ...constantCode('i32', 1n)]);
    this.withIndex(LOCAL_SET, this.saturation.get(0) as number);
    this.push(bound);
    this.bytes.push(ELSE);
    this.push(value);
    this.bytes.push(END);
  }

  private storeAt(offset: number, type: Type, pushValue: () => void): void {
    this.add(constantCode('i32', 0n));
    pushValue();
    this.add(storeCode(type, { space: 'registers', offset, bytes: widthOf(type) / 8 }));
  }

  private add(code: readonly number[]): void {
    for (let place = 0; place < code.length; place++) this.bytes.push(code[place]);
  }

  private withIndex(opcode: number, index: number): void {
    if (index < 0x80) this.bytes.push(opcode, index);
    else this.bytes.push(opcode, ...unsignedLeb(index));
  }
}

/** The locals and code of a function. */
export function functionBody(plan: Schedule): number[] {
  const writer = new BodyWriter(plan);
  writeStructure(plan, writer);
  return writer.locals.declarations().concat(writer.bytes, UNREACHABLE, END);
}
