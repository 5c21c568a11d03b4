// The function being built. It is held here, so that the constructors of values need not pass it around.
import type { LaneBits } from '../isa/types.js';
import type { Block, EffectOp, PureOp, Target, Type, Value } from './value.js';

/** One access of emulated code, at a constant distance from the address that is checked. */
export interface CheckedAccess {
  /** The address of the instruction, or its place in a block. */
  readonly place: number;
  readonly offset: number;
  readonly bytes: number;
  readonly isWrite: boolean;
}

export interface Check {
  /** What a fault reports. */
  readonly number: number;
  readonly accesses: CheckedAccess[];
  readonly block: Block;
  /** The checked address must lie between these, which are included. */
  lowest: number;
  highest: number;
}

export interface Graph {
  readonly target: Target;
  readonly parameterCount: number;
  /** The first is the entry. */
  readonly blocks: Block[];
  readonly checks: Check[];
  /** By the address that they check. */
  readonly lastChecks: Map<Value, Check>;
  current: Block;
  valueCount: number;
  /** By their unsigned value, and by each way that it was asked for. */
  readonly constants: Record<Type, Map<number | bigint, Value>>;
  /** Constant vectors whose lanes are all the same, by the lane size and then by that lane. */
  readonly repeated: Record<LaneBits, Map<number | bigint, Value>>;
}

let building: Graph | undefined;

export const graph = (): Graph => building as Graph;

function emptyBlock(id: number, isCold: boolean): Block {
  return { id, predecessors: [], successors: [], phis: [], effects: [], isCold };
}

export function newBlock(isCold = graph().current.isCold): Block {
  const { blocks } = graph();
  blocks.push(emptyBlock(blocks.length, isCold));
  return blocks[blocks.length - 1];
}

/** Runs an action that adds values to a graph. */
export function extending<Result>(extended: Graph, action: () => Result): Result {
  const outer = building;
  building = extended;
  try {
    return action();
  } finally {
    building = outer;
  }
}

/** A function of i32 parameters. `body` must end every block. */
export function buildGraph(target: Target, parameterCount: number, body: (...parameters: Value[]) => void): Graph {
  const entry = emptyBlock(0, false);
  const built: Graph = {
    target,
    parameterCount,
    blocks: [entry],
    checks: [],
    lastChecks: new Map(),
    current: entry,
    valueCount: 0,
    repeated: { 8: new Map(), 16: new Map(), 32: new Map(), 64: new Map() },
    constants: { i32: new Map(), i64: new Map(), v128: new Map() },
  };
  const parameter = (_: unknown, detail: number): Value => create('parameter', 'i32', [], 32, false, detail);
  extending(built, () => body(...Array.from({ length: parameterCount }, parameter)));
  return built;
}

export type Attributes = Partial<
  Pick<Value, 'bits' | 'signed' | 'detail' | 'pattern' | 'access' | 'job' | 'block' | 'depth'>
>;

export const widthOf = (type: Type): number => (type === 'i32' ? 32 : type === 'i64' ? 64 : 128);

type Unfinished = { -readonly [Key in keyof Value]: Value[Key] };

function create(
  op: Value['op'],
  type: Type,
  args: Value[],
  bits: LaneBits,
  signed: boolean,
  detail: number,
): Unfinished {
  let deepest = -1;
  for (let place = 0; place < args.length; place++) if (args[place].depth > deepest) deepest = args[place].depth;
  // prettier-ignore
  return {
    id: graph().valueCount++, op, type, args, bits, signed, detail, depth: deepest < 0 ? -1 : deepest + 1,
    constant: undefined, pattern: undefined, access: undefined, job: undefined, block: undefined,
    lastUser: undefined, earlierUser: undefined,
  };
}

function areSame<Item>(a: readonly Item[] | undefined, b: readonly Item[] | undefined): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let place = 0; place < a.length; place++) if (a[place] !== b[place]) return false;
  return true;
}

/** Each pure value is made once. It is filed under its newest argument, which seldom has many users. */
export function computed(
  op: PureOp,
  type: Type,
  args: Value[],
  bits: LaneBits,
  signed = false,
  detail = 0,
  pattern?: readonly number[],
): Value {
  let newest = args[0];
  for (let place = 1; place < args.length; place++) if (args[place].id > newest.id) newest = args[place];
  for (let other = newest.lastUser; other; other = other.earlierUser) {
    const isAlike = other.op === op && other.detail === detail && other.bits === bits && other.signed === signed;
    if (isAlike && other.type === type && areSame(other.args, args) && areSame(other.pattern, pattern)) return other;
  }
  const made = create(op, type, args, bits, signed, detail);
  made.pattern = pattern;
  made.earlierUser = newest.lastUser;
  return (newest.lastUser = made);
}

const usualBits = (type: Type): LaneBits => (type === 'i32' ? 32 : 64);

export function pure(
  op: PureOp,
  type: Type,
  args: Value[],
  { bits = usualBits(type), signed, detail, pattern, access, job }: Attributes = {},
): Value {
  const made: Unfinished = job
    ? create(op, type, args, bits, false, 0)
    : computed(op, type, args, bits, signed, detail, pattern);
  made.job = job;
  made.access = access;
  return made;
}

export function constant(type: Type, value: number | bigint): Value {
  const known = graph().constants[type];
  let made = known.get(value);
  if (!made) {
    const unsigned = BigInt.asUintN(widthOf(type), BigInt(value));
    made =
      known.get(unsigned) ??
      Object.assign(create('constant', type, [], usualBits(type), false, 0), { constant: unsigned });
    known.set(value, made).set(unsigned, made);
  }
  return made;
}

export function effect(
  op: EffectOp,
  type: Type,
  args: Value[],
  { signed = false, detail = 0, access, depth, block = graph().current }: Attributes = {},
): Value {
  const made = create(op, type, args, usualBits(type), signed, detail);
  made.access = access;
  made.block = block;
  made.depth = depth ?? made.depth;
  (op === 'phi' ? block.phis : block.effects).push(made);
  return made;
}
