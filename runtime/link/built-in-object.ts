// The few variables and functions that a program has in its own memory without loading them.

import { R } from '../../codegen/isa/relocations.js';
import { NO_RELOCATIONS, tableOf, type ObjectFile, type ObjectSymbol, type Section } from './object.js';
import { SME_ROUTINES } from './sme-routines.js';

/** Gives the offset that the second word of a thread-local descriptor holds. */
export const DESCRIPTOR_FUNCTION = '__satlane_tlsdesc';

const RETURN = 0xd65f03c0;

const FUNCTIONS: Readonly<Record<string, readonly number[]>> = {
  [DESCRIPTOR_FUNCTION]: [0xf9400400, RETURN], // ldr x0, [x0, 8]
  // A module's number is the offset of its block from the thread pointer.
  __tls_get_addr: [0xa9400801, 0xd53bd040, 0x8b010000, 0x8b020000, RETURN], // ldp x1, x2, [x0]; mrs x0, tpidr_el0; add; add
  ...SME_ROUTINES,
};

/** Any value will do that an overflow is unlikely to write. */
export const STACK_GUARD = 0x5a17_1a9e_c0de_ff00n;

/** A stream is a pointer that only built-in functions look at. */
export const STREAMS = { stdin: 0x10n, stdout: 0x20n, stderr: 0x30n } as const;

/** Each is a doubleword. */
const VARIABLES: Readonly<Record<string, bigint>> = {
  __stack_chk_guard: STACK_GUARD,
  ___stack_chk_guard: STACK_GUARD,
  ...STREAMS,
  ___stdoutp: STREAMS.stdout,
  ___stderrp: STREAMS.stderr,
  __dso_handle: 0n,
  __libc_single_threaded: 1n,
  _ZSt7nothrow: 0n,
  errno: 0n,
};

/** Memory for the tables and the state of the C library. */
export const LIBRARY_ROOM = '__satlane_libc';
const LIBRARY_ROOM_BYTES = 13 * 1024;

/** Each indirect function gets one here, which is then its address for all of the program. */
const VENEERS = 1024;

export function builtInObject(): ObjectFile {
  const sections: Section[] = [];
  const define = (name: string, kind: Section['kind'], contents: ArrayBufferView): ObjectSymbol => {
    const bytes = new Uint8Array(contents.buffer);
    const section: Section = {
      name: '',
      kind,
      size: bytes.length,
      alignment: 8,
      bytes,
      relocations: NO_RELOCATIONS,
      address: 0,
    };
    sections.push(section);
    return {
      name,
      kind: kind === 'code' ? 'function' : 'other',
      binding: 'weak',
      section,
      value: 0,
      size: bytes.length,
    };
  };
  const symbols = [
    ...Object.entries(FUNCTIONS).map(([name, words]) => define(name, 'code', Uint32Array.from(words))),
    ...Object.entries(VARIABLES).map(([name, value]) =>
      define(name, name === 'errno' ? 'threadLocal' : 'data', BigUint64Array.of(value)),
    ),
    define(LIBRARY_ROOM, 'data', new Uint8Array(LIBRARY_ROOM_BYTES)),
  ];
  const contents = { sections, symbols, externals: symbols, initialisers: [] };
  const bytes = sections.reduce((sum, { size, alignment }) => sum + size + alignment, 0);
  return {
    name: 'satlane',
    role: 'object',
    isBuiltIn: true,
    footprint: { bytes, alignment: 16, veneers: VENEERS, entries: 0, isPlain: false },
    contents: () => contents,
  };
}

const BRANCH = 0x14000000;

/** Lets a user call a built-in function by its name, through a branch to it. Any other function of the name comes first. */
export function branchToBuiltIn(name: string): ObjectFile {
  const wanted: ObjectSymbol = {
    name,
    kind: 'other',
    binding: 'global',
    section: undefined,
    value: undefined,
    size: 0,
  };
  const section: Section = {
    name: '',
    kind: 'code',
    size: 4,
    alignment: 4,
    bytes: new Uint8Array(Uint32Array.of(BRANCH).buffer),
    relocations: tableOf([{ offset: 0, type: R.JUMP, symbol: wanted, addend: 0n }]),
    address: 0,
  };
  const own: ObjectSymbol = { name, kind: 'function', binding: 'local', section, value: 0, size: 4 };
  const contents = { sections: [section], symbols: [own, wanted], externals: [wanted], initialisers: [] };
  return {
    name: 'satlane',
    role: 'object',
    isBuiltIn: true,
    footprint: { bytes: 8, alignment: 16, veneers: 1, entries: 0, isPlain: true },
    contents: () => contents,
  };
}

export const isBuiltInSymbol = (name: string): boolean =>
  Object.hasOwn(FUNCTIONS, name) || Object.hasOwn(VARIABLES, name);
