// The function being built. It is held here, so that the constructors of values need not pass it around.
import type { LaneBits } from '../isa/types.js';
import type { Block, Check, EffectOp, FieldName, FieldsOf, Op, PureOp, Target, Type, Value } from './value.js';

export interface Graph {
  target: Target;
  readonly parameters: readonly Type[];
  /** The first is the entry. */
  readonly blocks: Block[];
  readonly checks: Check[];
  /** By the address that they check. */
  readonly lastChecks: Map<Value, Check>;
  current: Block;
  valueCount: number;
  /** Scalar code skips the passes on vectors. */
  hasVectors: boolean;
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

/** A number stands for so many i32. `body` must end every block. */
export function buildGraph(
  target: Target,
  types: number | readonly Type[],
  body: (...parameters: Value[]) => void,
): Graph {
  const parameters = typeof types === 'number' ? new Array<Type>(types).fill('i32') : types;
  const entry = emptyBlock(0, false);
  const built: Graph = {
    target,
    parameters,
    blocks: [entry],
    checks: [],
    lastChecks: new Map(),
    current: entry,
    valueCount: 0,
    hasVectors: false,
    repeated: { 8: new Map(), 16: new Map(), 32: new Map(), 64: new Map() },
    constants: { i32: new Map(), i64: new Map(), v128: new Map() },
  };
  const parameter = (type: Type, index: number): Value =>
    create('parameter', type, [], usualBits(type), false, { index });
  extending(built, () => body(...parameters.map(parameter)));
  afterPass('building', built);
  return built;
}

export const widthOf = (type: Type): number => (type === 'i32' ? 32 : type === 'i64' ? 64 : 128);

export const usualBits = (type: Type): LaneBits => (type === 'i32' ? 32 : 64);

/** The fields of whichever operation. */
type AnyFields = Partial<Pick<Value, FieldName>>;
const NO_FIELDS = {};

/** The last argument of a constructor, which an operation without fields leaves out. */
type FieldsArgument<Name extends Op> = keyof FieldsOf<Name> extends never ? [] : [fields: FieldsOf<Name>];

function depthAfter(args: readonly Value[]): number {
  let deepest = -1;
  for (let index = 0; index < args.length; index++) if (args[index].depth > deepest) deepest = args[index].depth;
  return deepest < 0 ? -1 : deepest + 1;
}

function create(
  op: Op,
  type: Type,
  args: Value[],
  bits: LaneBits,
  signed: boolean,
  fields: AnyFields,
  earlierUser?: Value,
  block?: Block,
  depth = depthAfter(args),
): Value {
  const { constant, index, lane, pattern, widening, access, check, width, job, instruction, callee } = fields;
  const owner = graph();
  if (type === 'v128') owner.hasVectors = true;
  // prettier-ignore
  return {
    id: owner.valueCount++, op, type, args, bits, signed, depth, block, lastUser: undefined, earlierUser,
    constant, index, lane, pattern, widening, access, check, width, job, instruction, callee,
  } as Value;
}

function areSame<Item>(a: readonly Item[] | undefined, b: readonly Item[] | undefined): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

const hasFields = (value: Value, fields: AnyFields): boolean =>
  value.lane === fields.lane &&
  value.widening === fields.widening &&
  value.instruction === fields.instruction &&
  value.job === fields.job &&
  value.access?.offset === fields.access?.offset &&
  areSame(value.pattern, fields.pattern);

/** Each pure value is made once. It is filed under its newest argument, which seldom has many users. */
export function intern<Name extends PureOp>(
  op: Name,
  type: Type,
  args: Value[],
  bits: LaneBits,
  signed: boolean,
  ...fields: FieldsArgument<Name>
): Value;
export function intern(
  op: PureOp,
  type: Type,
  args: Value[],
  bits: LaneBits,
  signed: boolean,
  fields: AnyFields = NO_FIELDS,
): Value {
  let newest = args[0];
  for (let index = 1; index < args.length; index++) if (args[index].id > newest.id) newest = args[index];
  for (let other = newest.lastUser; other; other = other.earlierUser) {
    const isAlike = other.op === op && other.bits === bits && other.signed === signed && other.type === type;
    if (isAlike && areSame(other.args, args) && hasFields(other, fields)) return other;
  }
  return (newest.lastUser = create(op, type, args, bits, signed, fields, newest.lastUser));
}

/** The same pure operation on other operands, with no folding. */
export const withOperands = (value: Value, args: Value[]): Value =>
  (intern as (...all: unknown[]) => Value)(value.op, value.type, args, value.bits, value.signed, value);

export function constant(type: Type, value: number | bigint): Value {
  const known = graph().constants[type];
  let made = known.get(value);
  if (!made) {
    const unsigned = BigInt.asUintN(widthOf(type), BigInt(value));
    made = known.get(unsigned) ?? create('constant', type, [], usualBits(type), false, { constant: unsigned });
    known.set(value, made).set(unsigned, made);
  }
  return made;
}

interface EffectOptions {
  readonly signed?: boolean;
  readonly depth?: number;
  /** By default the current one. */
  readonly block?: Block;
}

export function effect<Name extends EffectOp>(
  op: Name,
  type: Type,
  args: Value[],
  options: FieldsOf<Name> & EffectOptions,
): Value;
export function effect(op: 'takeSaturation' | 'epoch' | 'jump' | 'branch' | 'return', type: Type, args: Value[]): Value;
export function effect(op: EffectOp, type: Type, args: Value[], options: AnyFields & EffectOptions = NO_FIELDS): Value {
  const { signed = false, depth, block = graph().current } = options;
  const made = create(op, type, args, usualBits(type), signed, options, undefined, block, depth);
  (op === 'phi' ? block.phis : block.effects).push(made);
  return made;
}

type PassObserver = (pass: string, graph: Graph) => void;

let observer: PassObserver | undefined;

/** Shows every graph to a function between its passes. The tests install the verifier here. */
export function observePasses(observe: PassObserver | undefined): void {
  observer = observe;
}

export function afterPass(pass: string, graph: Graph): void {
  observer?.(pass, graph);
}
