import type { Expr, View } from './expression.js';

export type Statement =
  | {
      readonly kind: 'store';
      /** A load of the address to store to. */
      readonly target: Expr;
      readonly value: Expr;
      /** Loads that this store may overwrite, which must therefore be read before it. */
      clobbers(): readonly Expr[];
    }
  | { readonly kind: 'line'; readonly args: readonly Expr[]; text(...args: string[]): string }
  /** Reads these loads now, if anything uses them, since what follows may overwrite them. */
  | { readonly kind: 'barrier'; clobbers(): readonly Expr[] }
  /** Computes a value here, if anything uses it. */
  | { readonly kind: 'pin'; readonly value: Expr };

const DATA_VIEW_TYPES: Readonly<Record<View, string>> = {
  i8: 'Int8',
  u8: 'Uint8',
  i16: 'Int16',
  u16: 'Uint16',
  i32: 'Int32',
  i64: 'BigInt64',
};

const rootsOf = (statement: Statement): readonly Expr[] =>
  statement.kind === 'line'
    ? statement.args
    : statement.kind === 'store'
      ? [...statement.target.args, statement.value]
      : [];

const isLeaf = (node: Expr): boolean => node.kind === 'constant' || node.kind === 'variable';

function literal(value: number | bigint): string {
  const magnitude = value < 0 ? -value : value;
  const isMask = magnitude > 0xffff && (typeof value === 'bigint' || Number.isInteger(value));
  const digits = isMask ? `0x${magnitude.toString(16)}` : String(magnitude);
  return (value < 0 ? '-' : '') + digits + (typeof value === 'bigint' ? 'n' : '');
}

/** Counts the uses of every node below the roots. */
function countUses(roots: Iterable<Expr>): Map<Expr, number> {
  const uses = new Map<Expr, number>();
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const seen = uses.get(node) ?? 0;
    uses.set(node, seen + 1);
    if (seen === 0) pending.push(...node.args);
  }
  return uses;
}

/** Turns statements into lines of JavaScript: a node used once is written in place, and any other gets a name. */
export class Printer {
  /** The views and variables that the printed lines mention. */
  readonly mentioned = new Set<string>();
  /** How many nodes they hold. */
  size = 0;
  private names = new Map<Expr, string>();
  private written = new Set<Expr>();
  private uses = new Map<Expr, number>();
  private lines: string[] = [];
  private nextName = 0;

  print(statements: readonly Statement[]): string[] {
    this.uses = countUses(statements.flatMap(rootsOf));
    this.names = new Map();
    this.written = new Set();
    this.lines = [];
    this.size += this.uses.size;
    for (const statement of statements) {
      if (statement.kind === 'line') this.lines.push(statement.text(...statement.args.map((each) => this.text(each))));
      else if (statement.kind === 'store') this.store(statement);
      else if (statement.kind === 'barrier') this.readNow(statement.clobbers());
      else if (this.uses.has(statement.value) && !isLeaf(statement.value)) this.name(statement.value);
    }
    return this.lines;
  }

  private store({ target, value, clobbers }: Statement & { kind: 'store' }): void {
    const text = this.text(value);
    this.readNow(clobbers());
    this.lines.push(`${this.access(target as Expr & { kind: 'load' }, text)};`);
  }

  private readNow(loads: readonly Expr[]): void {
    for (const load of loads) if (this.uses.has(load) && !this.written.has(load)) this.name(load);
  }

  private access({ view, array, args: [index] }: Expr & { kind: 'load' }, stored?: string): string {
    const name = array === 'memory' ? array : array ? `${array}_${view}` : view;
    this.mentioned.add(name);
    if (array !== 'memory') return `${name}[${this.text(index)}]${stored ? ` = ${stored}` : ''}`;
    const args = [this.text(index), stored, view.length > 2 && 'true'].filter(Boolean);
    return `memory.${stored ? 'set' : 'get'}${DATA_VIEW_TYPES[view]}(${args.join(', ')})`;
  }

  private name(node: Expr): string {
    let name = this.names.get(node);
    if (name === undefined) {
      const text = this.compose(node);
      name = `t${this.nextName++}`;
      this.names.set(node, name);
      this.lines.push(`const ${name} = ${text};`);
    }
    return name;
  }

  private isNamed(node: Expr): boolean {
    return !isLeaf(node) && (this.names.has(node) || (this.uses.get(node) ?? 0) > 1);
  }

  private text(node: Expr): string {
    return this.isNamed(node) ? this.name(node) : this.compose(node);
  }

  private operand(node: Expr): string {
    const needsBrackets = !this.isNamed(node) && (node.kind === 'binary' || node.kind === 'choice');
    return needsBrackets ? `(${this.text(node)})` : this.text(node);
  }

  /** Arithmetic in an arm that has never run makes the engine discard its optimised code, so it goes before. */
  private arm(node: Expr): string {
    return isLeaf(node) || node.kind === 'choice' ? this.operand(node) : this.name(node);
  }

  private compose(node: Expr): string {
    const [first, second, third] = node.args;
    switch (node.kind) {
      case 'constant':
        return literal(node.value);
      case 'variable':
        this.mentioned.add(node.name);
        return node.name;
      case 'load':
        this.written.add(node);
        return this.access(node);
      case 'unary':
        return node.operator + this.operand(first);
      case 'binary':
        return `${this.operand(first)} ${node.operator} ${this.operand(second)}`;
      case 'call':
        return `${node.callee}(${node.args.map((argument) => this.text(argument)).join(', ')})`;
      case 'choice':
        return `${this.operand(first)} ? ${this.arm(second)} : ${this.arm(third)}`;
    }
  }
}
