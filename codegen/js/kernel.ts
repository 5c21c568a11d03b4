import { GOVERNING_BITS } from '../isa/lanes.js';
import { countsLanes, setsQc } from '../isa/shapes.js';
import type { Form, RegisterField } from '../isa/types.js';
import { kernelParameter, SEGMENT_BYTES, type Specialisation } from '../layout.js';
import { add, and, shiftLeft } from './arithmetic.js';
import { constant, type Expr, INT32, load, type Range, variable, type View, viewOf } from './expression.js';
import type { Kernel } from './kernel-abi.js';
import { Printer, type Statement } from './printer.js';
import { activeLanes, merge } from './predicates.js';
import { segmentWrites } from './segment.js';
import { strategyFor } from './strategies/index.js';
import type { SegmentJob, Strategy } from './strategy.js';

export const VIEWS: readonly View[] = ['i8', 'u8', 'i16', 'u16', 'i32', 'i64'];

/** A kernel as JavaScript text. It returns a number that is not zero when QC must be set. */
export interface KernelSource {
  /** The views that the first parameter is destructured into. */
  readonly views: readonly View[];
  /** The numeric parameters, up to the last one used. Unused ones begin with an underscore. */
  readonly parameters: readonly string[];
  readonly lines: readonly string[];
}

const PARAMETERS = ['d', 'n', 'm', 'g', 'imm'];
const ADDRESS: Range = { min: 0, max: 0xffff };

/** A register's address counted in elements: `d` in bytes, `d16` in halfwords, and so on. */
const baseName = (parameter: string, bytes: number): string => (bytes === 1 ? parameter : `${parameter}${bytes * 8}`);
const element = (parameter: string, offset: number, bytes: number): Expr =>
  add(variable(baseName(parameter, bytes), ADDRESS), offset / bytes);

function immediateRange({ operands, bits }: Form): Range {
  const { kind } = operands[operands.length - 1];
  if (kind === 'leftShift') return { min: 0, max: bits - 1 };
  return kind === 'rightShift' ? { min: 1, max: bits } : { min: 0, max: bits === 8 ? 0xff : 0xff00 };
}

/** Any source may be the destination, so each store names the loads that share bytes with it. */
function segmentStatements(job: Omit<SegmentJob, 'read'>, strategy: Strategy, start: number): Statement[] {
  const loads = new Map<string, { value: Expr; from: number; to: number }>();
  const read = (field: RegisterField, offset: number, bytes: number, signed: boolean, stride = 0): Expr => {
    const view = viewOf(bytes, signed);
    const key = `${field} ${view} ${offset}`;
    let found = loads.get(key);
    if (!found) {
      const moved = stride ? shiftLeft(variable('imm', { min: 0, max: 7 }), Math.log2(stride / bytes)) : 0;
      const value = load(view, add(element(kernelParameter(job.form, field), start + offset, bytes), moved));
      found = { value, from: offset, to: stride ? SEGMENT_BYTES : offset + bytes };
      loads.set(key, found);
    }
    return found.value;
  };
  return segmentWrites({ ...job, read }, strategy).flatMap(({ offset, bytes, value, saturated }): Statement[] => {
    const clobbers = [...loads.values()].filter(({ from, to }) => from < offset + bytes && offset < to);
    const store: Statement = {
      kind: 'store',
      view: viewOf(bytes, true),
      index: element('d', start + offset, bytes),
      value,
      clobbers: clobbers.map((each) => each.value),
    };
    return saturated && setsQc(job.form) ? [{ kind: 'saturated', value: saturated }, store] : [store];
  });
}

/** Every lane is computed as if active. Only when some are not does a second path put their old values back. */
function mergingLines(form: Form, predicates: readonly Expr[], compute: () => string[], printer: Printer): string[] {
  const governing = GOVERNING_BITS[form.bits];
  const offsets = Array.from({ length: 4 * predicates.length }, (_, word) => 4 * word);
  const current = (offset: number): Expr => load('i32', element('d', offset, 4));
  const keepsOld = form.predication === 'm';
  const restore = (offset: number): Statement => {
    const old = keepsOld ? variable(`old${offset / 4}`, INT32) : 0;
    const value = merge(
      predicates[offset >> 4],
      form.bits,
      { offset: offset % SEGMENT_BYTES, bytes: 4, value: current(offset) },
      old,
    );
    return { kind: 'store', view: 'i32', index: element('d', offset, 4), value, clobbers: [] };
  };
  return [
    ...printer.declare(
      'alwaysActive',
      [...predicates, constant(governing)].reduce((all, each) => and(all, each)),
    ),
    ...(keepsOld ? offsets.flatMap((offset) => printer.declare(`old${offset / 4}`, current(offset))) : []),
    ...compute(),
    `if (alwaysActive === ${governing}) return 0;`,
    ...printer.print(offsets.map(restore)),
  ];
}

function bodyLines({ form, rotation, vl }: Specialisation, strategy: Strategy, printer: Printer): string[] {
  const segments = Array.from({ length: form.isa === 'sve' ? vl / 128 : 1 }, (_, segment) => segment);
  const predicates = segments.map((segment) => variable(`p${segment}`, { min: 0, max: 0xffff }));
  const scalar = countsLanes(form) ? activeLanes(predicates, form.bits) : variable('imm', immediateRange(form));
  const compute = (): string[] =>
    printer.print(
      segments.flatMap((segment) => segmentStatements({ form, rotation, scalar }, strategy, segment * SEGMENT_BYTES)),
    );
  if (form.fields.g.length === 0) return compute();
  return [
    ...segments.flatMap((segment) => printer.declare(`p${segment}`, load('u16', element('g', 2 * segment, 2)))),
    ...(form.predication ? mergingLines(form, predicates, compute, printer) : compute()),
  ];
}

/** The kernel of one specialisation. An AdvSIMD kernel writes 128 bits, and its caller zeroes any above. */
export function kernelSource(specialisation: Specialisation, wanted?: Strategy): KernelSource {
  const printer = new Printer();
  const body = bodyLines(specialisation, strategyFor(specialisation.form, wanted), printer);
  const { mentioned } = printer;
  const lines: string[] = [];
  for (const parameter of PARAMETERS) {
    for (const bytes of [2, 4, 8].filter((size) => mentioned.has(baseName(parameter, size)))) {
      lines.push(`const ${baseName(parameter, bytes)} = ${parameter} >> ${Math.log2(bytes)};`);
      mentioned.add(parameter);
    }
  }
  const tracksQc = mentioned.has('saturated');
  if (tracksQc) lines.push('let saturated = 0;');
  const used = PARAMETERS.slice(0, PARAMETERS.findLastIndex((parameter) => mentioned.has(parameter)) + 1);
  return {
    views: VIEWS.filter((view) => mentioned.has(view)),
    parameters: used.map((parameter) => (mentioned.has(parameter) ? parameter : `_${parameter}`)),
    lines: [...lines, ...body, `return ${tracksQc ? 'saturated' : 0};`],
  };
}

/** A plain JavaScript function declaration. */
export function kernelText(name: string, { views, parameters, lines }: KernelSource): string {
  const body = lines.map((line) => `  ${line}\n`).join('');
  return `function ${name}({ ${views.join(', ')} }, ${parameters.join(', ')}) {\n${body}}`;
}

/** Needs a host that allows compiling code at run time. */
export function compileKernel(name: string, specialisation: Specialisation, wanted?: Strategy): Kernel {
  return new Function(`return ${kernelText(name, kernelSource(specialisation, wanted))}`)() as Kernel;
}
