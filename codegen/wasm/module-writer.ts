// Puts functions into a module. All imports come from `machine`.

import type { Callee, Type } from '../ir/value.js';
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
const typeList = (types: readonly Type[]): number[] => sized(types.map((type) => TYPE_CODES[type]));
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

export interface Signature {
  readonly parameters: readonly Type[];
  readonly results: readonly Type[];
}

/** What a function's code needs to know in order to call another. */
export interface Linkage {
  importOf(callee: Callee, signature: Signature): number;
  /** The type of a function in the table. */
  typeInTable(signature: Signature): number;
  /** The constant for the range of a check, where the size of the heap is still to be added to it. */
  spanCode?(span: number): number[];
}

export const FAIL: Signature = { parameters: ['i32', 'i64'], results: [] };

export class ModuleWriter implements Linkage {
  /** Each is its bytes, joined. */
  private readonly types: string[] = [];
  private readonly callees: Callee[] = [];
  private readonly imports: Bytes[] = [];
  private readonly functions: { readonly type: number; readonly code: Bytes }[] = [];
  private usesTable = false;

  importOf(callee: Callee, signature: Signature): number {
    const index = indexIn(this.callees, callee);
    this.imports[index] ??= imported(callee, KINDS.function, this.typeOf(signature));
    return index;
  }

  typeInTable(signature: Signature): number {
    this.usesTable = true;
    return this.typeOf(signature);
  }

  /** Gives its number among the module's own functions. */
  add(body: Bytes, signature: Signature): number {
    return this.functions.push({ type: this.typeOf(signature), code: sized(body) }) - 1;
  }

  /** The first function is exported as `run`. With a `start`, all go into the machine's table from there on. */
  finish(start?: number): Uint8Array<ArrayBuffer> {
    const pieces = this.pieces(start);
    const bytes = new Uint8Array(pieces.reduce((sum, each) => sum + each.length, 0));
    pieces.reduce((at, each) => (bytes.set(each, at), at + each.length), 0);
    return bytes;
  }

  /** The same in pieces, of which each function's code is one. */
  pieces(start?: number): Bytes[] {
    const { functions, imports } = this;
    const numbers = functions.flatMap((_, index) => unsignedLeb(imports.length + index));
    const table =
      this.usesTable || start !== undefined ? [imported('table', KINDS.table, FUNCTION_REFERENCE, 0, 0)] : [];
    const elements =
      start === undefined
        ? []
        : [[0, ...constantCode('i32', BigInt(start)), ...OPCODES.end, ...unsignedLeb(functions.length), ...numbers]];
    return [
      HEADER,
      ...section(
        SECTIONS.types,
        this.types.map((type) => type.split(',').map(Number)),
      ),
      ...section(SECTIONS.imports, [imported('memory', KINDS.memory, 0, 1), ...table, ...imports]),
      ...section(
        SECTIONS.functions,
        functions.map(({ type }) => unsignedLeb(type)),
      ),
      ...section(SECTIONS.exports, [[...name('run'), KINDS.function, imports.length]]),
      ...section(SECTIONS.elements, elements),
      ...section(
        SECTIONS.code,
        functions.map(({ code }) => code),
      ),
    ];
  }

  private typeOf({ parameters, results }: Signature): number {
    return indexIn(this.types, [FUNCTION_TYPE, typeList(parameters), typeList(results)].join());
  }
}
