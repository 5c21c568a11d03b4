// The types of a module, from the declarations of its functions.

import { isText } from '../calls/declared/decoding.js';
import { takesText } from '../calls/declared/plans.js';
import type { Signature } from '../calls/declared/signature.js';
import { isElement, isStruct, partsOf, sizeOf, type CType, type Element } from '../declarations/types.js';
import type { Exported } from './functions.js';
import { literal } from './literals.js';

const COMMON = `/** An array, a place in one, an address or null. Bytes can stand for anything. */
export type Pointer<Elements> = Elements | Bytes | readonly [array: Elements | Bytes, index: number] | number | bigint | null;
export type Bytes = Uint8Array | Int8Array | Uint8ClampedArray | DataView;
export type Integer = number | bigint | boolean;

export interface Options {
  /** Room for \`alloc\`, \`malloc\` and copies of arguments. Default 256 MiB, which costs nothing until it is touched. */
  readonly heapBytes?: number;
  /** Functions for symbols that the code does not define. Each gets X0 to X7, and what it returns goes to X0. */
  readonly imports?: Readonly<Record<string, (...args: bigint[]) => number | bigint | boolean | null | void>>;
  /** Takes what the code writes to its two standard streams. By default the console does. */
  readonly print?: (text: string, stream: 'stdout' | 'stderr') => void;
}

export interface Instance {
  readonly functions: Functions;
  /** What you should know, and did not stop a call. A module has them where it reaches anything outside its own code. */
  readonly warnings?: readonly string[];
  /** A zeroed array in the instance's own memory, which a call uses without copying. */
  alloc<View extends ArrayBufferView>(type: { new (buffer: ArrayBuffer, byteOffset: number, length: number): View; readonly BYTES_PER_ELEMENT: number }, length: number): View;
  free(array: ArrayBufferView): void;
  addressOf(array: ArrayBufferView): bigint;
  /** A live view of its memory. */
  bytes(address: bigint | number, length: bigint | number): Uint8Array;
  /** The UTF-8 text at an address, up to its final zero. */
  string(address: bigint | number): string;
  qc: boolean;
  fpcr: number;
  fpsr: number;
}

/** Instances share nothing. An error that a call throws has a \`code\`, such as \`'FAULT'\`. */
export declare function instantiate(options?: Options): Instance;`;

/** The classes that may hold such elements. The first is that of a result. */
function arraysOf(type: Element): string[] {
  if (type.kind === 'float') return [type.bits === 16 ? 'Uint16Array' : `Float${type.bits}Array`];
  const names = ['Int', 'Uint'].map((sign) => `${type.bits === 64 ? 'Big' : ''}${sign}${type.bits}Array`);
  return type.signed ? names : names.reverse();
}

function pointerType(to: CType, mayBeTable = true): string {
  const elements = isElement(to)
    ? arraysOf(to).join(' | ')
    : to.kind === 'pointer'
      ? 'BigInt64Array | BigUint64Array'
      : 'ArrayBufferView';

  const rows =
    mayBeTable &&
    !('bits' in to) &&
    `readonly Exclude<${pointerType(to.kind === 'pointer' ? to.to : to, false)}, number | bigint>[]`;
  return [`Pointer<${elements}>`, takesText(to) && 'string', rows].filter(Boolean).join(' | ');
}

function membersOf(type: CType, vl: number, typeOf: (type: CType) => string, mayLack: boolean): string {
  const parts = partsOf(type, vl);
  const overlaps = parts.some(
    (part, index) => index > 0 && part.bitOffset < parts[index - 1].bitOffset + parts[index - 1].bits,
  );
  return `{ ${parts.map((part) => `${literal(part.key)}${mayLack && overlaps ? '?' : ''}: ${typeOf(part.type)}`).join('; ')} }`;
}

function argumentType(type: CType, vl: number): string {
  if (type.kind === 'pointer') return pointerType(type.to);
  if (isStruct(type) || type.kind === 'complex') return membersOf(type, vl, (each) => argumentType(each, vl), true);
  if (!('of' in type)) return type.kind === 'float' ? 'number' : 'Integer';
  return [...(isElement(type.of) ? arraysOf(type.of) : []), `readonly (${argumentType(type.of, vl)})[]`].join(' | ');
}

function resultType(type: CType, vl: number): string {
  if (isStruct(type) || type.kind === 'complex') return membersOf(type, vl, (each) => resultType(each, vl), false);
  if ('of' in type) return isElement(type.of) ? arraysOf(type.of)[0] : `${resultType(type.of, vl)}[]`;
  if (type.kind === 'void' || type.kind === 'bool') return type.kind === 'bool' ? 'boolean' : 'void';
  return type.kind !== 'float' && sizeOf(type) > 4 ? 'bigint' : 'number';
}

/** C allows these as names, and TypeScript does not. */
const RESERVED =
  /^(?:arguments|await|catch|class|debugger|delete|eval|export|extends|false|finally|function|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|super|this|throw|true|try|typeof|var|with|yield)$/;

function methodType({ parameters, result, isVariadic }: Signature, vl: number): string {
  const names = parameters.map(({ name }) => /^`([a-z_]\w*)`$/i.exec(name)?.[1]);
  const nameAt = (name: string | undefined, number: number): string =>
    name && !RESERVED.test(name) && names.indexOf(name) === number ? name : `$${number}`;
  const list = parameters.map(({ type }, number) => `${nameAt(names[number], number)}: ${argumentType(type, vl)}`);
  if (isVariadic) list.push('...$rest: (Pointer<ArrayBufferView> | boolean | string)[]');
  return `(${list.join(', ')}): ${isText(result) ? 'string | null' : resultType(result, vl)}`;
}

export function typesOf(all: readonly Exported[], vl: number): string {
  const members = all.flatMap(({ name, callee: { signatures } }) =>
    (signatures.length > 0
      ? signatures.map((each) => methodType(each, vl))
      : ['(...args: (Pointer<ArrayBufferView> | boolean)[]): bigint']
    ).map((type) => `${literal(name)}${type};`),
  );
  return `export interface Functions {\n${members.join('\n')}\n}\n\n${COMMON}`;
}
