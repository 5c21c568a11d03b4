import { countsLanes, setsQc } from '../isa/shapes.js';
import type { Instruction } from '../isa/types.js';
import { kernelImmediate, pAddress, QC_ADDRESS, SEGMENT_BYTES } from '../layout.js';
import { add } from './arithmetic.js';
import { constant, type Expr, load, variable } from './expression.js';
import { VIEWS } from './kernel.js';
import { countUses, Printer, type Statement } from './printer.js';
import { CachedRegister } from './register-cache.js';
import { activeLanes, merge } from './predicates.js';
import { segmentWrites, zeroFrom } from './segment.js';
import { fusedStrategy } from './strategies/index.js';
import type { SegmentJob, Write } from './strategy.js';

/** V8 never optimises a function of more than 60 KB of bytecode, so a block is cut into parts well below that. */
const PART_NODES = 3000;

const countName = ({ g, form }: Instruction): string => `count${g}x${form.bits}`;

/** Consecutive instructions, fused for one segment. */
class Part {
  private readonly registers = new Map<number, CachedRegister>();
  private readonly predicates = new Map<number, Expr>();
  private readonly statements: Statement[] = [];
  private readonly nodes = new Map<Expr, number>();

  constructor(
    private readonly vl: number,
    private readonly isLowest: boolean,
  ) {}

  get isFull(): boolean {
    return this.nodes.size > PART_NODES;
  }

  append(instruction: Instruction): void {
    const { form } = instruction;
    const writes = form.isa === 'sve' || this.isLowest ? this.compute(instruction) : zeroFrom(0);
    for (const write of writes) {
      this.register(instruction.d).write(write);
      // Finishing an instruction's lanes together lets the processor overlap them.
      this.statements.push({ kind: 'pin', value: write.value });
      const flag = setsQc(form) ? write.saturated : undefined;
      if (flag) this.statements.push({ kind: 'saturated', value: flag });
      countUses(flag ? [write.value, flag] : [write.value], this.nodes);
    }
  }

  text(name: string): string {
    const stores = [...this.registers.values()].flatMap((register) => register.flush());
    const lines = new Printer().print([...this.statements, ...stores]);
    return [
      `function ${name}(segment) {`,
      // The mask lets the engine prove that every index is in bounds.
      '  const at8 = (segment & 15) << 4, at16 = at8 >> 1, at32 = at8 >> 2, atPredicate = at8 >> 4;',
      '  let saturated = 0;',
      ...lines.map((line) => `  ${line}`),
      `  if (saturated !== 0) i32[${QC_ADDRESS / 4}] = 1;`,
      '}',
    ].join('\n');
  }

  private register(number: number): CachedRegister {
    const register = this.registers.get(number) ?? new CachedRegister(number);
    this.registers.set(number, register);
    return register;
  }

  private predicate(number: number): Expr {
    const index = add(variable('atPredicate', { min: 0, max: 15 }), pAddress(number) / 2);
    const predicate = this.predicates.get(number) ?? load('u16', index);
    this.predicates.set(number, predicate);
    return predicate;
  }

  private compute(instruction: Instruction): Write[] {
    const { form, rotation, index } = instruction;
    const job: SegmentJob = {
      form,
      rotation,
      read: (field, offset, bytes, signed, stride = 0) =>
        this.register(instruction[field]).read(offset + index * stride, bytes, signed),
      scalar: countsLanes(form)
        ? variable(`counts.${countName(instruction)}`, { min: 0, max: 256 })
        : constant(kernelImmediate(instruction, this.vl)),
    };
    const writes = segmentWrites(job, fusedStrategy(form));
    if (!form.predication) return writes;
    return writes.map((write) => {
      const old = form.predication === 'z' ? 0 : job.read('d', write.offset, write.bytes, form.operation.resultSigned);
      return { ...write, value: merge(this.predicate(instruction.g), form.bits, write, old) };
    });
  }
}

function fuse(instructions: readonly Instruction[], vl: number, isLowest: boolean): Part[] {
  const parts = [new Part(vl, isLowest)];
  for (const instruction of instructions) {
    if (parts[parts.length - 1].isFull) parts.push(new Part(vl, isLowest));
    parts[parts.length - 1].append(instruction);
  }
  return parts;
}

/** No instruction writes a predicate, so lanes are counted once a call. */
function countLines(instruction: Instruction, segments: number, printer: Printer): string[] {
  const predicate = Array.from({ length: segments }, (_, segment) =>
    load('u16', constant(pAddress(instruction.g) / 2 + segment)),
  );
  const name = countName(instruction);
  return [...printer.declare(name, activeLanes(predicate, instruction.form.bits)), `counts.${name} = ${name};`];
}

/**
 * The body of a function of `views` that returns `run(times)` for a block. No operation crosses a segment, so
 * each segment goes through the whole block on its own.
 */
export function blockSource(instructions: readonly Instruction[], vl: number): string {
  const segments = vl / 8 / SEGMENT_BYTES;
  const functions: string[] = [];
  const calls = (prefix: string, isLowest: boolean, segment: string): string =>
    fuse(instructions, vl, isLowest)
      .map((part, place) => {
        functions.push(part.text(prefix + place));
        return `${prefix}${place}(${segment});`;
      })
      .join(' ');
  const lowestDiffers = instructions.some(({ form }) => form.isa === 'advsimd');
  const pass = lowestDiffers ? [calls('lowest', true, '0')] : [];
  if (pass.length < segments) {
    pass.push(
      `for (let segment = ${pass.length}; segment < ${segments}; segment++) { ${calls('part', false, 'segment')} }`,
    );
  }
  const counted = new Map(instructions.filter(({ form }) => countsLanes(form)).map((each) => [countName(each), each]));
  const printer = new Printer();
  return [
    `const { ${VIEWS.join(', ')} } = views;`,
    `const counts = { ${[...counted.keys()].map((name) => `${name}: 0`).join(', ')} };`,
    ...functions,
    'return function run(times) {',
    ...[...counted.values()].flatMap((each) => countLines(each, segments, printer)).map((line) => `  ${line}`),
    '  for (; times > 0; times--) {',
    ...pass.map((line) => `    ${line}`),
    '  }',
    '};',
  ].join('\n');
}
