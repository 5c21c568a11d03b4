import { I32, I64, type Node, unsignedLeb, V128, type ValueType, type Variable } from './node.js';

export type Statement =
  /** Computes a value here, if anything uses it. */
  | { readonly kind: 'pin'; readonly value: Node }
  /** Computes a value here for its effect, used or not. */
  | { readonly kind: 'keep'; readonly value: Node }
  | { readonly kind: 'store'; readonly value: Node }
  /** All values are computed before any variable changes. */
  | { readonly kind: 'assign'; readonly pairs: readonly Assignment[] }
  /** Runs at least once. Values of a lower level than its nesting depth are computed before it. */
  | { readonly kind: 'loop'; readonly body: readonly Statement[]; readonly again: Node };

export type Assignment = readonly [Variable, Node];

interface Usage {
  remaining: number;
  /** Used inside a loop that it is computed outside of, so its local is never given back. */
  hoisted: boolean;
  local: number | undefined;
}

const [LOOP, IF, ELSE, END, BRANCH_IF, DROP] = [0x03, 0x04, 0x05, 0x0b, 0x0d, 0x1a];
const [LOCAL_GET, LOCAL_SET, LOCAL_TEE, NO_RESULT] = [0x20, 0x21, 0x22, 0x40];

const isLeaf = (node: Node): boolean => node.variable !== undefined || (node.type !== V128 && node.args.length === 0);

/** Orders nodes for the stack machine, drops unused ones, hoists invariants and assigns locals. */
class BodyWriter {
  readonly bytes: number[] = [];
  readonly localTypes: ValueType[] = [];
  private readonly usages = new Map<Node, Usage>();
  private readonly hoistedBefore = new Map<Statement, Node[]>();
  private readonly variables = new Map<Variable, number>();
  private readonly freeLocals: Record<ValueType, number[]> = { [I32]: [], [I64]: [], [V128]: [] };

  constructor(private readonly parameterCount: number) {}

  /** `open` holds the hoisting list of each enclosing loop, outermost first. */
  analyse(statements: readonly Statement[], open: readonly Node[][]): void {
    for (const statement of statements) {
      if (statement.kind === 'store' || statement.kind === 'keep') this.use(statement.value, open.length, open);
      if (statement.kind === 'assign') for (const [, value] of statement.pairs) this.use(value, open.length, open);
      if (statement.kind === 'loop') {
        const inner = [...open, []];
        this.hoistedBefore.set(statement, inner[open.length]);
        this.analyse(statement.body, inner);
        this.use(statement.again, inner.length, inner);
      }
    }
  }

  write(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (statement.kind === 'pin') this.pin(statement.value);
      else if (statement.kind === 'store') this.push(statement.value);
      else if (statement.kind === 'keep') {
        this.push(statement.value);
        this.bytes.push(DROP);
      } else if (statement.kind === 'assign') {
        for (const [, value] of statement.pairs) this.push(value);
        for (const [variable] of [...statement.pairs].reverse()) this.local(LOCAL_SET, this.indexOf(variable));
      } else {
        for (const node of this.hoistedBefore.get(statement) ?? []) this.pin(node);
        this.bytes.push(LOOP, NO_RESULT);
        this.write(statement.body);
        this.push(statement.again);
        this.bytes.push(BRANCH_IF, 0, END);
      }
    }
  }

  private use(node: Node, depth: number, open: readonly Node[][]): void {
    if (isLeaf(node)) return;
    let usage = this.usages.get(node);
    if (!usage) {
      usage = { remaining: 0, hoisted: false, local: undefined };
      this.usages.set(node, usage);
      for (const argument of node.args) this.use(argument, Math.min(depth, node.level), open);
    }
    usage.remaining++;
    if (node.level < depth && !usage.hoisted) {
      usage.hoisted = true;
      open[node.level].push(node);
    }
  }

  private pin(node: Node): void {
    const usage = this.usages.get(node);
    if (!usage || usage.local !== undefined || usage.remaining === 0) return;
    this.compute(node);
    usage.local = this.takeLocal(node.type);
    this.local(LOCAL_SET, usage.local);
  }

  private push(node: Node): void {
    const usage = this.usages.get(node);
    if (!usage) return node.variable ? this.local(LOCAL_GET, this.indexOf(node.variable)) : this.compute(node);
    const isLast = --usage.remaining === 0 && !usage.hoisted;
    if (usage.local !== undefined) {
      this.local(LOCAL_GET, usage.local);
      if (isLast) this.freeLocals[node.type].push(usage.local);
      return;
    }
    this.compute(node);
    if (isLast) return;
    usage.local = this.takeLocal(node.type);
    this.local(LOCAL_TEE, usage.local);
  }

  /** Both values are computed first, since one computed inside an arm would be missing on the other path. */
  private branch({ args: [condition, whenTrue, whenFalse], code, type }: Node): void {
    this.pin(whenTrue);
    this.pin(whenFalse);
    this.push(condition);
    this.bytes.push(IF, type, ...code);
    this.push(whenTrue);
    this.bytes.push(ELSE);
    this.push(whenFalse);
    this.bytes.push(END);
  }

  private compute(node: Node): void {
    if (node.branches) return this.branch(node);
    for (const argument of node.args) this.push(argument);
    for (const byte of node.code) this.bytes.push(byte);
  }

  private local(opcode: number, index: number): void {
    if (index < 0x80) this.bytes.push(opcode, index);
    else this.bytes.push(opcode, ...unsignedLeb(index));
  }

  private newLocal(type: ValueType): number {
    return this.parameterCount + this.localTypes.push(type) - 1;
  }

  private takeLocal(type: ValueType): number {
    return this.freeLocals[type].pop() ?? this.newLocal(type);
  }

  private indexOf(variable: Variable): number {
    const index = variable.parameter ?? this.variables.get(variable) ?? this.newLocal(variable.type);
    this.variables.set(variable, index);
    return index;
  }
}

/** The locals and code of a function. */
export function functionBody(parameterCount: number, statements: readonly Statement[]): number[] {
  const writer = new BodyWriter(parameterCount);
  writer.analyse(statements, []);
  writer.write(statements);
  const locals = writer.localTypes.flatMap((type) => [1, type]);
  return unsignedLeb(writer.localTypes.length).concat(locals, writer.bytes, END);
}
