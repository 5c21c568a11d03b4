// The function being built. It is held here, so that the constructors of values need not pass it around.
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
  /** Pure values by hash, so that each is made once. */
  readonly pureValues: Map<number, Value[]>;
  readonly constants: Record<Type, Map<bigint, Value>>;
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
    pureValues: new Map(),
    constants: { i32: new Map(), i64: new Map(), v128: new Map() },
  };
  const parameter = (_: unknown, detail: number): Value => pure('parameter', 'i32', [], { detail });
  extending(built, () => body(...Array.from({ length: parameterCount }, parameter)));
  return built;
}

export type Attributes = Partial<Omit<Value, 'id' | 'op' | 'type' | 'args'>>;

export const widthOf = (type: Type): number => (type === 'i32' ? 32 : type === 'i64' ? 64 : 128);

function create(op: Value['op'], type: Type, args: Value[], attributes: Attributes, block?: Block): Value {
  let deepest = -1;
  for (const { depth } of args) if (depth > deepest) deepest = depth;
  return {
    id: graph().valueCount++,
    op,
    type,
    args,
    bits: attributes.bits ?? (type === 'i32' ? 32 : 64),
    signed: attributes.signed ?? false,
    detail: attributes.detail ?? 0,
    constant: attributes.constant,
    pattern: attributes.pattern,
    access: attributes.access,
    job: attributes.job,
    block,
    depth: attributes.depth ?? (deepest < 0 ? -1 : deepest + 1),
  };
}

const areSame = <Item>(a: readonly Item[] = [], b: readonly Item[] = []): boolean =>
  a.length === b.length && a.every((item, place) => item === b[place]);

export function pure(op: PureOp, type: Type, args: Value[], attributes: Attributes = {}): Value {
  const made = create(op, type, args, attributes);
  let hash = made.detail + op.length;
  for (const { id } of args) hash = (Math.imul(hash, 40503) + id) & 0x3fffffff;
  const { pureValues } = graph();
  const candidates = pureValues.get(hash);
  const earlier = candidates?.find(
    (other) =>
      other.op === op &&
      other.type === type &&
      other.bits === made.bits &&
      other.signed === made.signed &&
      other.detail === made.detail &&
      other.job === made.job &&
      areSame(other.args, args) &&
      areSame(other.pattern, made.pattern),
  );
  if (earlier) return earlier;
  if (candidates) candidates.push(made);
  else pureValues.set(hash, [made]);
  return made;
}

export function constant(type: Type, value: bigint): Value {
  const unsigned = BigInt.asUintN(widthOf(type), value);
  const known = graph().constants[type];
  let made = known.get(unsigned);
  if (!made) known.set(unsigned, (made = create('constant', type, [], { constant: unsigned })));
  return made;
}

export function effect(op: EffectOp, type: Type, args: Value[], attributes: Attributes = {}): Value {
  const block = attributes.block ?? graph().current;
  const made = create(op, type, args, attributes, block);
  (op === 'phi' ? block.phis : block.effects).push(made);
  return made;
}
