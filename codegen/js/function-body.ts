// From a graph to the lines of a JavaScript function.
import { intern, widthOf, type Graph } from '../ir/graph.js';
import { dropUnseenShuffles } from '../ir/passes/demand.js';
import { schedule, type Schedule } from '../ir/passes/schedule.js';
import { writeStructure, type StructureWriter } from '../ir/passes/structure.js';
import type { Access, Block, Check, Target, Value } from '../ir/value.js';
import type { Form } from '../isa/types.js';
import { countTo } from '../lift/frame.js';
import { shiftRight } from './arithmetic.js';
import { constant, differs, INT32, isConstant, unary, UNBOUNDED, variable, type Expr } from './expression.js';
import { Accesses, loadedVector, loadedWords } from './lower/memory.js';
import { saturatedPieces, scalarWords, vectorPieces, type Sources } from './lower/values.js';
import { constantVector, cuts, ofPieces, piecesOfLane, shuffled, type Vector } from './lower/vector.js';
import type { Lane } from './operations/lane.js';
import { Printer, type Statement } from './printer.js';
import type { Strategy, Write } from './strategy.js';

export interface BodyOptions {
  readonly parameters: readonly string[];
  /** `index` counts the function's saturating jobs. */
  strategyOf(form: Form, index: number): Strategy;
  /** Adds 1 to `tally[index]` whenever the first lane of a job saturates. */
  readonly tallies?: boolean;
  /** Computes each value in program order, which lets the processor overlap its lanes. Otherwise, lane by lane. */
  readonly keepsOrder: boolean;
  /** The bounds of the checks leave out the heap, whose size a variable `heapBytes` holds. */
  readonly addsHeap?: boolean;
}

export interface Body {
  readonly lines: readonly string[];
  /** The views and variables that the lines mention. */
  readonly mentioned: ReadonlySet<string>;
  /** About how many operations they hold. */
  readonly size: number;
}

/** A saturating job stays whole until a strategy takes it. */
export const JS_TARGET: Target = {
  saturate(job) {
    const { a, b, old, count } = job;
    const value = intern('saturate', 'v128', count ? [a, b, old, count] : [a, b, old], 64, false, { job });
    return { value, saturated: value };
  },
};

const SATURATED = variable('saturated', INT32);
const line = (text: (...parts: string[]) => string, ...args: Expr[]): Statement => ({ kind: 'line', text, args });
const wordPieces = (words: Lane): Write[] => piecesOfLane(32, 0, words);

class BodyWriter implements StructureWriter {
  readonly printer = new Printer();
  readonly lines: string[] = [];
  /** Declared before all blocks. */
  readonly variables = new Set<string>();
  readonly scaledParameters = new Map<string, string>();
  /** Values of the block being written, and how other blocks find those that they use. */
  private local = new Map<Value, Lane | Vector>();
  private readonly shared = new Map<Value, Write[]>();
  private readonly flags = new Map<Value, Write[]>();
  private readonly scaledAddresses = new Map<Expr, Expr[]>();
  /** Pieces whose flags wait for their stores, so that a kernel finishes one lane before it starts the next. */
  private unnoted: Write[] = [];
  private statements: Statement[] = [];
  private readonly sources: Sources = {
    words: (value) => this.find(value) as Lane,
    vector: (value) => this.find(value) as Vector,
  };

  constructor(
    private readonly plan: Schedule,
    private readonly wanted: Uint16Array,
    private readonly options: BodyOptions,
  ) {}

  straight(block: Block): void {
    this.local = new Map();
    this.statements = [];
    const accesses = new Accesses((address, bytes) => this.scaled(address, bytes));
    const comments = block.comments?.toReversed() ?? [];
    for (const value of this.plan.values[block.id]) {
      while (value.id >= (comments.at(-1)?.id ?? Infinity)) {
        const { text } = comments.pop() as (typeof comments)[number];
        this.statements.push(line(() => `// ${text}`));
      }
      const made = value.access
        ? this.access(value, value.access, accesses)
        : value.block
          ? this.effect(value, block, accesses)
          : this.compute(value);
      if (!made) continue;
      this.local.set(value, made);
      if (this.plan.isUsedElsewhere[value.id] && value.op !== 'constant') this.share(value, made);
    }
    for (const text of this.printer.print(this.statements)) this.lines.push(text);
  }

  openLoop({ id }: Block): void {
    this.lines.push(`loop${id}: for (;;) {`);
  }

  openBefore({ id }: Block): void {
    this.lines.push(`before${id}: {`);
  }

  /** The line of the branch has opened it already. */
  openIf(): void {}

  close(): void {
    this.lines.push('}');
  }

  goTo({ id }: Block, isBackward: boolean): void {
    this.lines.push(isBackward ? `continue loop${id};` : `break before${id};`);
  }

  private find(value: Value): Lane | Vector {
    const { op, type, index } = value;
    let found = this.local.get(value);
    if (found) return found;
    if (op === 'parameter') found = [variable(this.options.parameters[index], INT32)];
    else if (op === 'constant') found = this.compute(value);
    else {
      const pieces = op === 'phi' ? this.phiPieces(value) : (this.shared.get(value) as Write[]);
      found = type === 'v128' ? ofPieces(pieces) : pieces.map((piece) => piece.value);
    }
    this.local.set(value, found);
    return found;
  }

  private compute(value: Value): Lane | Vector {
    const { op, type, args, pattern } = value;
    // A test stands in the branch or the choice that uses it.
    if (type !== 'v128' && (op === 'equal' || op === 'greater')) return scalarWords(value, this.sources);
    if (type !== 'v128') return this.pinned(wordPieces(scalarWords(value, this.sources))).map((piece) => piece.value);
    if (op === 'constant') return constantVector(value.constant);
    if (op === 'shuffle') return shuffled(args.map(this.sources.vector), pattern);
    if (op !== 'saturate') return ofPieces(this.pinned(vectorPieces(value, this.wanted[value.id], this.sources)));
    const index = this.flags.size;
    const pieces = saturatedPieces(value, (form) => this.options.strategyOf(form, index), this.sources);
    const { saturated } = pieces[0];
    if (this.options.tallies && saturated && !isConstant(saturated))
      this.statements.push(
        line((flag) => `tally[${index}] += ${flag};`, unary('+', differs(saturated, constant(0)), { min: 0, max: 1 })),
      );
    this.flags.set(value, pieces);
    // A lane that is merged afterwards is clamped only if it is active.
    return ofPieces(value.job.form.predication ? pieces : this.pinned(pieces));
  }

  private pinned(pieces: Write[]): Write[] {
    if (this.options.keepsOrder) for (const { value } of pieces) this.statements.push({ kind: 'pin', value });
    return pieces;
  }

  private piecesOf(made: Lane | Vector, wanted: number): Write[] {
    if (!('read' in made)) return wordPieces(made);
    return cuts([made], wanted).map(({ offset, bytes }) => ({ offset, bytes, value: made.read(offset, bytes) }));
  }

  private access(value: Value, access: Access, accesses: Accesses): Lane | Vector | undefined {
    const [address] = this.sources.words(value.args[0]);
    if (value.op !== 'store') {
      const read = accesses.load(address, access);
      return value.type === 'v128' ? loadedVector(read, access) : loadedWords(read, value, access);
    }
    const stored = this.find(value.args[1]);
    const vector = 'read' in stored ? stored : ofPieces(wordPieces(stored));
    const pieces = cuts([vector], 2 ** access.bytes - 1).map(({ offset, bytes: size }) => {
      const bytes = Math.min(size, access.bytes);
      return { offset, bytes, value: vector.read(offset, bytes) };
    });
    for (const statement of accesses.store(address, access, pieces)) {
      this.noteFlags((piece) => piece.value === statement.value);
      this.statements.push(statement);
    }
    return undefined;
  }

  private effect({ id, op, args, check, callee }: Value, block: Block, accesses: Accesses): Lane | undefined {
    const add = (...statement: Parameters<typeof line>): void => void this.statements.push(line(...statement));
    this.noteFlags(() => true);
    if (op === 'jump') this.movePhis(block);
    else if (op === 'noteSaturation') {
      this.unnoted = this.flags.get(args[0]) as Write[];
      this.noteFlags(() => this.options.keepsOrder);
    } else if (op === 'takeSaturation') {
      const isLast = block.effects.at(-2)?.id === id && block.successors.length === 0;
      if (!isLast) add((all) => `const v${id} = ${all}; ${all} = 0;`, SATURATED);
      return [isLast ? SATURATED : variable(`v${id}`, INT32)];
    } else if (op === 'epoch') return [constant(0)];
    else if (op === 'call') {
      this.statements.push(accesses.barrier());
      add(
        (name, ...words) => `const v${id} = ${name}(${words.join(', ')});`,
        variable(callee, UNBOUNDED),
        ...args.flatMap(this.sources.words),
      );
      return [variable(`v${id}`, INT32)];
    } else if (op === 'check') {
      this.check(check, args.flatMap(this.sources.words));
    } else {
      const words = args.flatMap((each) => this.sources.words(each));
      const anyOf = (tests: string[]): string =>
        tests.length > 1 ? tests.map((test) => `(${test})`).join(' || ') : tests[0];
      add((...texts) => (op === 'branch' ? `if (${anyOf(texts)}) {` : `return ${texts.join()};`), ...words);
    }
    return undefined;
  }

  private check({ number, lowest, highest }: Check, [low, high, ...test]: Expr[]): void {
    const text = (word: string, above: string, _: string, __: string, fail: string, applies?: string): string =>
      `${applies ? `if (${applies}) ` : ''}if (${above} !== 0 || ${word} < ${lowest} || ${word} > ${highest}${this.options.addsHeap ? ' + heapBytes' : ''}) ${fail}(${number}, ${word}, ${above});`;
    // The printer names what is used twice. Listing each word twice keeps its expression from being repeated.
    this.statements.push(line(text, low, high, low, high, variable('fail', UNBOUNDED), ...test));
  }

  private noteFlags(isDue: (piece: Write) => boolean): void {
    for (const { saturated } of this.unnoted.filter(isDue))
      if (saturated) this.statements.push(line((all, flag) => `${all} |= ${flag};`, SATURATED, saturated));
    this.unnoted = this.unnoted.filter((piece) => !isDue(piece));
  }

  private share(value: Value, made: Lane | Vector): void {
    const names = new Map<Expr, string>();
    const pieces = this.piecesOf(made, this.wanted[value.id]).map((piece) => {
      if (isConstant(piece.value)) return piece;
      const name = names.get(piece.value) ?? `v${value.id}_${piece.offset}`;
      if (!names.has(piece.value)) this.statements.push(line((text) => `${name} = ${text};`, piece.value));
      names.set(piece.value, name);
      this.variables.add(name);
      return { ...piece, value: variable(name, piece.value) };
    });
    this.shared.set(value, pieces);
  }

  private phiPieces({ id, type }: Value): Write[] {
    const words = countTo(widthOf(type) / 32).map((word) => variable(`v${id}_${4 * word}`, INT32));
    return wordPieces(words).filter(({ offset }) => type !== 'v128' || (this.wanted[id] >> offset) & 15);
  }

  /** All values are computed before any phi changes. */
  private movePhis(from: Block): void {
    const [{ phis, predecessors }] = from.successors;
    const edge = predecessors.indexOf(from);
    const moves: [name: string, word: Expr][] = [];
    for (const each of phis.filter((one) => this.plan.useCounts[one.id] > 0 && one.args[edge] !== one)) {
      const source = this.find(each.args[edge]);
      for (const { offset } of this.phiPieces(each))
        moves.push([`v${each.id}_${offset}`, 'read' in source ? source.read(offset, 4) : source[offset / 4]]);
    }
    // Only on the way back to the head of a loop can one value be computed from another's old one.
    const rankOf = (block: Block): number => this.plan.flow.get(block)?.rank ?? 0;
    const mayInterfere = moves.length > 1 && rankOf(from.successors[0]) <= rankOf(from);
    for (const [name, word] of moves) {
      this.variables.add(name);
      this.statements.push(
        line((text) => (mayInterfere ? `const next_${name}_${from.id} = ${text};` : `${name} = ${text};`), word),
      );
    }
    if (mayInterfere)
      this.statements.push(line(() => moves.map(([name]) => `${name} = next_${name}_${from.id};`).join(' ')));
  }

  /** A register's address counted in elements: `d` in bytes, `d16` in halfwords, and so on. */
  private scaled(address: Expr, bytes: number): Expr {
    const shift = Math.log2(bytes);
    if (address.kind === 'variable' && bytes > 1 && this.options.parameters.includes(address.name)) {
      const name = `${address.name}${8 * bytes}`;
      this.scaledParameters.set(name, address.name);
      return variable(name, INT32);
    }
    const known = this.scaledAddresses.get(address) ?? [];
    this.scaledAddresses.set(address, known);
    return (known[shift] ??= shiftRight(address, shift));
  }
}

export function functionBody(graph: Graph, options: BodyOptions): Body {
  const wanted = dropUnseenShuffles(graph);
  const plan = schedule(graph);
  const writer = new BodyWriter(plan, wanted, options);
  writeStructure(plan, writer);
  const { mentioned, size } = writer.printer;
  const scaled = [...writer.scaledParameters].filter(([name]) => mentioned.has(name));
  scaled.sort(([, a], [, b]) => options.parameters.indexOf(a) - options.parameters.indexOf(b));
  for (const [, parameter] of scaled) mentioned.add(parameter);
  const variables = [...(mentioned.has('saturated') ? ['saturated'] : []), ...writer.variables];
  const declarations = [
    ...scaled.map(
      ([name, parameter]) => `const ${name} = ${parameter} >> ${Math.log2(Number(name.slice(parameter.length)) / 8)};`,
    ),
    ...(variables.length > 0 ? [`let ${variables.map((name) => `${name} = 0`).join(', ')};`] : []),
  ];
  return { lines: declarations.concat(writer.lines), mentioned, size };
}
