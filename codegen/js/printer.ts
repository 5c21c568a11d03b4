import type { Expr, View } from './expression.js';

export type Statement =
  | {
      readonly kind: 'store';
      readonly view: View;
      readonly index: Expr;
      readonly value: Expr;
      /** Loads that this store may overwrite, which must therefore be read before it. */
      readonly clobbers: readonly Expr[];
    }
  | { readonly kind: 'saturated'; readonly value: Expr }
  /** Computes a value here, if anything uses it. */
  | { readonly kind: 'pin'; readonly value: Expr };

const isLeaf = (node: Expr): boolean => node.kind === 'constant' || node.kind === 'variable';

function literal(value: number | bigint): string {
  const magnitude = value < 0 ? -value : value;
  const isMask = magnitude > 0xffff && (typeof value === 'bigint' || Number.isInteger(value));
  const digits = isMask ? `0x${magnitude.toString(16)}` : String(magnitude);
  return (value < 0 ? '-' : '') + digits + (typeof value === 'bigint' ? 'n' : '');
}

/** Counts the uses of every node below the roots. */
export function countUses(roots: Iterable<Expr>, uses: Map<Expr, number> = new Map()): Map<Expr, number> {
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
  private names = new Map<Expr, string>();
  private written = new Set<Expr>();
  private uses = new Map<Expr, number>();
  private lines: string[] = [];
  private nextName = 0;

  print(statements: readonly Statement[]): string[] {
    const effects = statements.filter(({ kind }) => kind !== 'pin');
    this.start(effects.flatMap((each) => (each.kind === 'store' ? [each.index, each.value] : [each.value])));
    for (const statement of statements) {
      if (statement.kind === 'pin') {
        if (this.uses.has(statement.value) && !isLeaf(statement.value)) this.name(statement.value);
        continue;
      }
      const value = this.text(statement.value);
      if (statement.kind === 'saturated') {
        this.mentioned.add('saturated');
        this.lines.push(`saturated |= ${value};`);
        continue;
      }
      for (const load of statement.clobbers) if (this.uses.has(load) && !this.written.has(load)) this.name(load);
      this.mentioned.add(statement.view);
      const index = this.text(statement.index);
      this.lines.push(`${statement.view}[${index}] = ${value};`);
    }
    return this.lines;
  }

  /** Lines that end by declaring `name` as the value. */
  declare(name: string, value: Expr): string[] {
    this.start([value]);
    const text = this.text(value);
    return [...this.lines, `const ${name} = ${text};`];
  }

  private start(roots: readonly Expr[]): void {
    this.uses = countUses(roots);
    this.names = new Map();
    this.written = new Set();
    this.lines = [];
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
        this.mentioned.add(node.view);
        this.written.add(node);
        return `${node.view}[${this.text(first)}]`;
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
