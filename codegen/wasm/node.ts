export const I32 = 0x7f;
export const I64 = 0x7e;
export const V128 = 0x7b;
export type ValueType = typeof I32 | typeof I64 | typeof V128;

/** How often a value changes: never in a call, once for each group of segments, or at every repetition. */
export const PER_CALL = 0;
export const PER_GROUP = 1;
export const PER_STEP = 2;
export type Level = typeof PER_CALL | typeof PER_GROUP | typeof PER_STEP;

/** A local that statements assign. Parameters have a fixed index. */
export interface Variable {
  readonly type: ValueType;
  readonly parameter?: number;
}

/** One WebAssembly instruction and the values that it consumes. */
export interface Node {
  /** The opcode and its immediates. */
  readonly code: readonly number[];
  readonly args: readonly Node[];
  readonly type: ValueType;
  readonly level: Level;
  /** The longest chain of instructions that the value waits for in one repetition. */
  readonly depth: number;
  readonly variable?: Variable;
  /** `args` are a condition and the two values that it chooses between, and `code` runs when it holds. */
  readonly branches?: true;
  /** Identifies a node that is shared by all code. */
  readonly id?: number;
  /** Bytes from here up are known to be zero. */
  width?: number;
}

export function unsignedLeb(value: number): number[] {
  const bytes = [];
  for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

function signedLeb(value: bigint): number[] {
  const bytes = [];
  for (; value > 0x3fn || value < -0x40n; value >>= 7n) bytes.push(Number(value & 0x7fn) | 0x80);
  bytes.push(Number(value & 0x7fn));
  return bytes;
}

// Constants, and what is computed from them alone, exist once. Immediates are few, which bounds this table.
const shared = new Map<string, Node>();

export function pure(type: ValueType, code: readonly number[], args: readonly Node[]): Node {
  let level: Level = PER_CALL;
  let depth = 0;
  let isShared = true;
  for (const argument of args) {
    if (argument.level > level) level = argument.level;
    if (argument.level === PER_STEP && argument.depth >= depth) depth = argument.depth + 1;
    if (argument.id === undefined) isShared = false;
  }
  if (!isShared) return { code, args, type, level, depth, variable: undefined, id: undefined, width: undefined };
  const key = `${code.join()}:${args.map(({ id }) => id).join()}`;
  const node = shared.get(key) ?? {
    code,
    args,
    type,
    level,
    depth,
    variable: undefined,
    id: shared.size,
    width: undefined,
  };
  shared.set(key, node);
  return node;
}

/** A memory access, which stays at the given level whatever its address. */
export function access(type: ValueType, opcode: readonly number[], offset: number, args: Node[], level: Level): Node {
  const code = [...opcode, 0, ...unsignedLeb(offset)];
  return { code, args, type, level, depth: 0, variable: undefined, id: undefined, width: undefined };
}

export function branch(condition: Node, effect: readonly number[], whenTrue: Node, whenFalse: Node): Node {
  const level = Math.max(condition.level, whenTrue.level, whenFalse.level) as Level;
  return {
    code: effect,
    args: [condition, whenTrue, whenFalse],
    type: whenTrue.type,
    level,
    depth: whenFalse.depth,
    branches: true,
  };
}

/** A value that is carried round a loop waits for the last repetition, whose length is not yet known. */
const CARRIED_DEPTH = 8;

export function valueOf(variable: Variable, level: Level): Node {
  return {
    code: [],
    args: [],
    type: variable.type,
    level,
    depth: CARRIED_DEPTH,
    variable,
    id: undefined,
    width: undefined,
  };
}

const integers = new Map<number | bigint, Node>();

/** A number is an i32 and a bigint an i64. */
function integer(value: number | bigint): Node {
  let node = integers.get(value);
  if (!node) {
    const [type, opcode] = typeof value === 'number' ? ([I32, 0x41] as const) : ([I64, 0x42] as const);
    integers.set(value, (node = pure(type, [opcode, ...signedLeb(BigInt(value))], [])));
  }
  return node;
}

const scalar =
  (opcode: number, type?: ValueType) =>
  (left: Node, right: Node | number | bigint): Node =>
    pure(type ?? left.type, [opcode], [left, typeof right === 'object' ? right : integer(right)]);

export const i32 = {
  constant: (value: number): Node => integer(value),
  load: (address: Node, offset: number, level: Level): Node => access(I32, [0x28], offset, [address], level),
  load16: (address: Node, offset: number, level: Level): Node => access(I32, [0x2f], offset, [address], level),
  store: (address: Node, offset: number, value: Node): Node => access(I32, [0x36], offset, [address, value], PER_STEP),
  countOnes: (value: Node): Node => pure(I32, [0x69], [value]),
  notEqual: scalar(0x47),
  add: scalar(0x6a),
  subtract: scalar(0x6b),
  and: scalar(0x71),
  or: scalar(0x72),
  xor: scalar(0x73),
  shiftLeft: scalar(0x74),
  shiftRight: scalar(0x76),
};

export const i64 = {
  of: (value: Node | bigint): Node => (typeof value === 'bigint' ? integer(value) : value),
  extend: (word: Node): Node => pure(I64, [0xad], [word]),
  /** The low `bits` as a signed or unsigned number. */
  extendFrom(bits: number, signed: boolean, value: Node): Node {
    if (bits === 64) return value;
    if (signed) return pure(I64, [0xc2 + Math.log2(bits / 8)], [value]);
    return bits === 32 ? i64.extend(pure(I32, [0xa7], [value])) : i64.and(value, (1n << BigInt(bits)) - 1n);
  },
  select: (condition: Node, whenTrue: Node | bigint, whenFalse: Node): Node =>
    pure(I64, [0x1b], [i64.of(whenTrue), whenFalse, condition]),
  equal: scalar(0x51, I32),
  notEqual: scalar(0x52, I32),
  less: scalar(0x53, I32),
  greater: scalar(0x55, I32),
  greaterUnsigned: scalar(0x56, I32),
  add: scalar(0x7c),
  subtract: scalar(0x7d),
  multiply: scalar(0x7e),
  and: scalar(0x83),
  or: scalar(0x84),
  xor: scalar(0x85),
  shiftLeft: scalar(0x86),
  shiftRight: scalar(0x87),
  shiftRightUnsigned: scalar(0x88),
};
