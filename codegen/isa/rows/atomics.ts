// Loads and stores that are ordered, exclusive, atomic, unprivileged or signed. With one thread, order changes nothing.

import type { RegisterField } from '../fields.js';
import { listed } from '../formats/format.js';
import { byUnscaled, generalOf, type Transferred } from '../formats/memory.js';
import { offsetAddress, structureAddress } from '../operands/addresses.js';
import { general, generalName, used } from '../operands/general.js';
import type { Operand, RegisterOperand } from '../operands/operand.js';
import { check } from '../operands/tokens.js';
import { does, programOnly, unsigned, type Operation } from '../operations.js';
import type { Format, Row } from '../types.js';

type Size = readonly [suffix: string, code: string, sizes: readonly Transferred[], bits: number | undefined];

const SIZES: readonly Size[] = [
  ['b', '00', [generalOf('', 32, 1)], 8],
  ['h', '01', [generalOf('', 32, 2)], 16],
  ['', '1x', [generalOf('0', 32), generalOf('1', 64)], undefined],
];
const WIDE = SIZES[2][2];

/** Each with the bits that ask to acquire and to release. */
const ORDERS = [
  ['', '0', '0'],
  ['a', '1', '0'],
  ['l', '0', '1'],
  ['al', '1', '1'],
] as const;

/** In the order of their codes. */
export const ATOMIC_UPDATES = ['add', 'clr', 'eor', 'set', 'smax', 'smin', 'umax', 'umin'] as const;

type Registers = (register: Transferred[1]) => Operand[];
type Transfer = 'load' | 'store' | 'loadExclusive' | 'storeExclusive' | 'compareAndSwap';

const written = (register: Transferred[1], field: RegisterField): Operand => used('written', register(field));
const read = (register: Transferred[1], field: RegisterField): Operand => used('read', register(field));
const loaded: Registers = (register) => [written(register, 'd')];
const stored: Registers = (register) => [read(register, 'd')];
const outcome = used('written', general('m', 32));

const atBase = (sizes: readonly Transferred[], registers: Registers, address = structureAddress()): Format =>
  listed('general', () => sizes.map(([selector, register]) => [selector, ...registers(register), address]));

const operationFor = (kind: Transfer, size?: number): Operation =>
  unsigned(does(kind, programOnly, { size, isAtomic: kind !== 'load' && kind !== 'store' }), true);

/** `pattern` lacks the two bits of the size. */
const inEachSize = (stem: string, pattern: string, registers: Registers, kind: Transfer, address?: Operand): Row[] =>
  SIZES.map(([suffix, code, sizes, size]) => [
    stem + suffix,
    code + pattern,
    atBase(sizes, registers, address),
    operationFor(kind, size),
  ]);

/** An even register and the next. */
function evenPair(register: Transferred[1], field: RegisterField, how: 'read' | 'both'): Operand[] {
  const first = used(how, register(field)) as RegisterOperand;
  const nameOfNext = (number = 0): string => generalName(first.bits, number + 1);
  return [
    { ...first, uses: first.uses?.map((use) => ({ ...use, count: 2 })), isValid: (fields) => fields[field] % 2 === 0 },
    {
      kind: 'name',
      syntax: first.syntax,
      match: first.match,
      encode: ([token], { fields }) =>
        check(
          (fields[field] ?? 0) % 2 === 0 && token.text.toLowerCase() === nameOfNext(fields[field]),
          token,
          'a pair is an even register and the next',
        ),
      print: (fields) => nameOfNext(fields[field]),
    },
  ];
}

function exclusives(order: string): Row[] {
  const [load, store] = order === '1' ? ['ldax', 'stlx'] : ['ldx', 'stx'];
  return [
    ...inEachSize(`${load}r`, `001000 01011111 ${order}11111nn nnnddddd`, loaded, 'loadExclusive'),
    ...inEachSize(
      `${store}r`,
      `001000 000mmmmm ${order}11111nn nnnddddd`,
      (each) => [outcome, ...stored(each)],
      'storeExclusive',
    ),
    [
      `${load}p`,
      `1x001000 01111111 ${order}aaaaann nnnddddd`,
      atBase(WIDE, (each) => [...loaded(each), written(each, 'a')]),
      operationFor('loadExclusive'),
    ],
    [
      `${store}p`,
      `1x001000 001mmmmm ${order}aaaaann nnnddddd`,
      atBase(WIDE, (each) => [outcome, ...stored(each), read(each, 'a')]),
      operationFor('storeExclusive'),
    ],
  ];
}

function updates([order, acquires, releases]: (typeof ORDERS)[number]): Row[] {
  const compares = `001000 1${acquires}1mmmmm ${releases}11111nn nnnddddd`;
  const rows: Row[] = [
    ...inEachSize(`cas${order}`, compares, (each) => [used('both', each('m')), ...stored(each)], 'compareAndSwap'),
    [
      `casp${order}`,
      `0x${compares.replace(' 1', ' 0')}`,
      atBase(WIDE, (each) => [...evenPair(each, 'm', 'both'), ...evenPair(each, 'd', 'read')]),
      operationFor('compareAndSwap'),
    ],
    ...([...ATOMIC_UPDATES, 'swp'] as const).flatMap((update, code) =>
      SIZES.map(([suffix, sizeCode, sizes, size]): Row => [
        (update === 'swp' ? update : `ld${update}`) + order + suffix,
        `${sizeCode}111000 ${acquires}${releases}1mmmmm ${code.toString(2).padStart(4, '0')}00nn nnnddddd`,
        atBase(sizes, (each) => [read(each, 'm'), ...loaded(each)]),
        does('atomicUpdate', programOnly, { size, update, isAtomic: true }),
      ]),
    ),
  ];
  return rows.map(([mnemonic, pattern, format, operation]) => [mnemonic, pattern, format, operation, 'lse']);
}

/** With an offset of nine bits. `pattern` has `OO` for the bits that say how it transfers. */
function unscaled(load: string, store: string, pattern: string): Row[] {
  const address = byUnscaled('offset')(1);
  const signed = (suffix: string, code: string, how: string, sizes: readonly Transferred[], size: number): Row => [
    `${load}s${suffix}`,
    code + pattern.replace('OO', how),
    atBase(sizes, loaded, address),
    does('load', programOnly, { size }),
  ];
  const either = [generalOf('1', 32), generalOf('0', 64)];
  return [
    ...inEachSize(store, pattern.replace('OO', '00'), stored, 'store', address),
    ...inEachSize(load, pattern.replace('OO', '01'), loaded, 'load', address),
    signed('b', '00', '1x', either, 8),
    signed('h', '01', '1x', either, 16),
    signed('w', '10', '10', [generalOf('', 64)], 32),
  ];
}

const authenticated = (key: string, keyBit: number): Row[] =>
  (['offset', 'preIndex'] as const).map((mode, writesBack) => [
    `ldra${key}`,
    `11111000 ${keyBit}k1kkkkk kkkk${writesBack}1nn nnnddddd`,
    atBase([generalOf('', 64)], loaded, offsetAddress(mode, { width: 10, scale: 8, isSigned: true })),
    operationFor('load'),
  ]);

export const atomicRows = (): Row[] => [
  ...inEachSize('ldar', '001000 11011111 111111nn nnnddddd', loaded, 'load'),
  ...inEachSize('ldlar', '001000 11011111 011111nn nnnddddd', loaded, 'load'),
  ...inEachSize('ldapr', '111000 10111111 110000nn nnnddddd', loaded, 'load'),
  ...inEachSize('stlr', '001000 10011111 111111nn nnnddddd', stored, 'store'),
  ...inEachSize('stllr', '001000 10011111 011111nn nnnddddd', stored, 'store'),
  ...unscaled('ldapur', 'stlur', '011001 OO0kkkkk kkkk00nn nnnddddd'),
  ...unscaled('ldtr', 'sttr', '111000 OO0kkkkk kkkk10nn nnnddddd'),
  ...['a', 'b'].flatMap(authenticated),
  ...['0', '1'].flatMap(exclusives),
  ...ORDERS.flatMap(updates),
];
