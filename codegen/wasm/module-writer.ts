// Puts functions into a module. All parameters and results are i32, and all imports come from `machine`.

import type { Callee } from '../ir/value.js';
import { constantCode, TYPE_CODES } from './encoding.js';
import { unsignedLeb } from './leb.js';
import { OPCODES } from './opcodes.js';

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTIONS = { types: 1, imports: 2, functions: 3, exports: 7, elements: 9, code: 10 };
const KINDS = { function: 0, table: 1, memory: 2 };
const FUNCTION_TYPE = 0x60;
const FUNCTION_REFERENCE = 0x70;

type Bytes = readonly number[];

const sized = (bytes: Bytes): number[] => unsignedLeb(bytes.length).concat(bytes);
const name = (text: string): number[] => sized(Array.from(text, (letter) => letter.charCodeAt(0)));
const words = (count: number): number[] => sized(new Array<number>(count).fill(TYPE_CODES.i32));
const imported = (field: string, ...description: number[]): number[] => [
  ...name('machine'),
  ...name(field),
  ...description,
];

/** As pieces, which are copied once at the end. */
function section(id: number, entries: readonly Bytes[]): Bytes[] {
  const count = unsignedLeb(entries.length);
  const size = entries.reduce((sum, each) => sum + each.length, count.length);
  return entries.length > 0 ? [[id, ...unsignedLeb(size), ...count], ...entries] : [];
}

function indexIn<Item>(list: Item[], item: Item): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}

/** What a function's code needs to know in order to call another. */
export interface Linkage {
  importOf(callee: Callee, parameterCount: number): number;
  /** The type of a function in the table, which gives one result. */
  typeInTable(parameterCount: number): number;
}

export class ModuleWriter implements Linkage {
  /** Each is twice the count of parameters, plus that of results. */
  private readonly types: number[] = [];
  private readonly callees: Callee[] = [];
  private readonly imports: Bytes[] = [];
  private readonly functions: { readonly type: number; readonly code: Bytes }[] = [];
  private usesTable = false;

  importOf(callee: Callee, parameterCount: number): number {
    const index = indexIn(this.callees, callee);
    this.imports[index] ??= imported(callee, KINDS.function, this.typeOf(parameterCount, 1));
    return index;
  }

  typeInTable(parameterCount: number): number {
    this.usesTable = true;
    return this.typeOf(parameterCount, 1);
  }

  /** Gives its number among the module's own functions. */
  add(body: Bytes, parameterCount: number, resultCount: number): number {
    return this.functions.push({ type: this.typeOf(parameterCount, resultCount), code: sized(body) }) - 1;
  }

  /** The first function is exported as `run`. With a `start`, all go into the machine's table from there on. */
  finish(start?: number): Uint8Array<ArrayBuffer> {
    const { functions, imports } = this;
    const numbers = functions.flatMap((_, index) => unsignedLeb(imports.length + index));
    const table =
      this.usesTable || start !== undefined ? [imported('table', KINDS.table, FUNCTION_REFERENCE, 0, 0)] : [];
    const elements =
      start === undefined
        ? []
        : [[0, ...constantCode('i32', BigInt(start)), ...OPCODES.end, ...unsignedLeb(functions.length), ...numbers]];
    const pieces = [
      HEADER,
      ...section(
        SECTIONS.types,
        this.types.map((type) => [FUNCTION_TYPE, ...words(type >> 1), ...words(type & 1)]),
      ),
      ...section(SECTIONS.imports, [imported('memory', KINDS.memory, 0, 1), ...table, ...imports]),
      ...section(
        SECTIONS.functions,
        functions.map(({ type }) => [type]),
      ),
      ...section(SECTIONS.exports, [[...name('run'), KINDS.function, imports.length]]),
      ...section(SECTIONS.elements, elements),
      ...section(
        SECTIONS.code,
        functions.map(({ code }) => code),
      ),
    ];
    const bytes = new Uint8Array(pieces.reduce((sum, each) => sum + each.length, 0));
    pieces.reduce((at, each) => (bytes.set(each, at), at + each.length), 0);
    return bytes;
  }

  private typeOf(parameterCount: number, resultCount: number): number {
    return indexIn(this.types, 2 * parameterCount + resultCount);
  }
}
