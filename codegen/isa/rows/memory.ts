// Loads, stores and prefetches of general and AdvSIMD registers. Each line stands for all its addressing modes.
import {
  byLiteral,
  byPairOffset,
  byScaledOffset,
  byUnscaled,
  generalOf,
  laneList,
  prefetched,
  registerList,
  transfer,
  vectorOf,
  type Addressing,
  type Stepping,
  type Transferred,
} from '../formats/memory.js';
import { indexedAddress } from '../operands/addresses.js';
import { does, unsigned } from '../operations.js';
import type { Format, Isa, Operation, RegisterField, Row } from '../types.js';

type Moved = readonly [isa: Isa, sizes: readonly Transferred[]];

const WORDS: Moved = ['general', [generalOf('0', 32), generalOf('1', 64)]];
const VECTORS: Moved = [
  'advsimd',
  [vectorOf('000', 1), vectorOf('010', 2), vectorOf('100', 4), vectorOf('110', 8), vectorOf('001', 16)],
];
const WIDE_VECTORS: Moved = ['advsimd', [vectorOf('00', 4), vectorOf('01', 8), vectorOf('10', 16)]];
const PREFETCH: Moved = ['general', [prefetched]];
const into = (bits: number, bytes: number): Moved => ['general', [generalOf('', bits, bytes)]];
const extending = (bytes: number): Moved => ['general', [generalOf('1', 32, bytes), generalOf('0', 64, bytes)]];

const load = (size?: number): Operation => unsigned(does('load', { size }), true);
const signedLoad = (size: number): Operation => does('load', { size });
const store = (size?: number): Operation => does('store', { size });

function row(
  mnemonic: string,
  pattern: string,
  [isa, sizes]: Moved,
  operation: Operation,
  addressing: Addressing,
): Row {
  const fields: RegisterField[] = pattern.includes('a') ? ['d', 'a'] : ['d'];
  return [mnemonic, pattern, transfer(isa, operation.kind === 'load', sizes, addressing, fields), operation];
}

/** `start` is the first ten bits, with `M` for the one that the addressing mode sets. */
function single(mnemonic: string, start: string, moved: Moved, operation: Operation): Row[] {
  const mode = (name: string, bit: string, rest: string, addressing: Addressing): Row =>
    row(name, `${start.replace('M', bit)}${rest}nn nnnddddd`, moved, operation, addressing);
  const stepping = [
    mode(mnemonic, '0', '0kkkkk kkkk11', byUnscaled('preIndex')),
    mode(mnemonic, '0', '0kkkkk kkkk01', byUnscaled('postIndex')),
  ];
  return [
    mode(mnemonic, '1', 'kkkkkk kkkkkk', byScaledOffset),
    mode(mnemonic, '0', '1mmmmm ttts10', indexedAddress),
    ...(moved === PREFETCH ? [] : stepping),
    mode(mnemonic.replace(/^(ld|st|prf)/, '$1u'), '0', '0kkkkk kkkk00', byUnscaled('offset')),
  ];
}

/** `start` is the first seven bits. LDNP and STNP only add a hint. */
function pair(mnemonic: string, start: string, moved: Moved, operation: Operation): Row[] {
  const mode = (name: string, [high, low]: string, how: Parameters<typeof byPairOffset>[0]): Row =>
    row(
      name,
      `${start}${high} ${low}${Number(operation.kind === 'load')}kkkkkk kaaaaann nnnddddd`,
      moved,
      operation,
      byPairOffset(how),
    );
  const hinted = mnemonic === 'ldpsw' ? [] : [mode(mnemonic.replace('p', 'np'), '00', 'offset')];
  return [
    mode(mnemonic, '10', 'offset'),
    mode(mnemonic, '11', 'preIndex'),
    mode(mnemonic, '01', 'postIndex'),
    ...hinted,
  ];
}

/** `P` in the pattern is 1 where the base moves on, and `L` for a load. */
function stepped(
  suffix: string,
  pattern: string,
  format: (isLoad: boolean, stepping: Stepping) => Format,
  operationFor: (isLoad: boolean) => Operation,
): Row[] {
  const steppings = [
    ['none', '0', '00000'],
    ['size', '1', '11111'],
    ['register', '1', 'mmmmm'],
  ] as const;
  return (pattern.includes('L') ? [true, false] : [true]).flatMap((isLoad) =>
    steppings.map(([stepping, moves, step]): Row => [
      (isLoad ? 'ld' : 'st') + suffix,
      pattern
        .replace('P', moves)
        .replace('L', `${Number(isLoad)}`)
        .replace('mmmmm', step),
      format(isLoad, stepping),
      operationFor(isLoad),
    ]),
  );
}

/** `count` registers of structures that have `members` each. */
const multiple = (members: number, count: number, opcode: string): Row[] =>
  stepped(
    `${members}`,
    `0x001100 PL0mmmmm ${opcode}xxnn nnnddddd`,
    (isLoad, stepping) => registerList(isLoad, count, stepping, members > 1 ? 2 : 1),
    (isLoad) => does(isLoad ? 'loadStructures' : 'storeStructures', { members }),
  );

function oneStructure(count: number): Row[] {
  const even = 1 - (count % 2);
  const many = Number(count > 2);
  return [
    ...stepped(
      `${count}`,
      `0J001101 PL${even}mmmmm xx${many}xxxnn nnnddddd`,
      (isLoad, stepping) => laneList(isLoad, count, stepping),
      (isLoad) => does(isLoad ? 'loadLane' : 'storeLane'),
    ),
    ...stepped(
      `${count}r`,
      `0x001101 P1${even}mmmmm 11${many}0xxnn nnnddddd`,
      (_, stepping) => registerList(true, count, stepping, 1, true),
      () => does('loadRepeated'),
    ),
  ];
}

export const memoryRows = (): Row[] => [
  ...single('ldr', '1x11100M 01', WORDS, load()),
  ...single('str', '1x11100M 00', WORDS, store()),
  ...single('ldrb', '0011100M 01', into(32, 1), load(8)),
  ...single('strb', '0011100M 00', into(32, 1), store(8)),
  ...single('ldrh', '0111100M 01', into(32, 2), load(16)),
  ...single('strh', '0111100M 00', into(32, 2), store(16)),
  ...single('ldrsb', '0011100M 1x', extending(1), signedLoad(8)),
  ...single('ldrsh', '0111100M 1x', extending(2), signedLoad(16)),
  ...single('ldrsw', '1011100M 10', into(64, 4), signedLoad(32)),
  ...single('ldr', 'xx11110M x1', VECTORS, load()),
  ...single('str', 'xx11110M x0', VECTORS, store()),
  ...single('prfm', '1111100M 10', PREFETCH, does('nothing')),

  row('ldr', '0x011000 kkkkkkkk kkkkkkkk kkkddddd', WORDS, load(), byLiteral),
  row('ldr', 'xx011100 kkkkkkkk kkkkkkkk kkkddddd', WIDE_VECTORS, load(), byLiteral),
  row('ldrsw', '10011000 kkkkkkkk kkkkkkkk kkkddddd', into(64, 4), signedLoad(32), byLiteral),
  row('prfm', '11011000 kkkkkkkk kkkkkkkk kkkddddd', PREFETCH, does('nothing'), byLiteral),

  ...pair('ldp', 'x010100', WORDS, load()),
  ...pair('stp', 'x010100', WORDS, store()),
  ...pair('ldpsw', '0110100', into(64, 4), signedLoad(32)),
  ...pair('ldp', 'xx10110', WIDE_VECTORS, load()),
  ...pair('stp', 'xx10110', WIDE_VECTORS, store()),

  ...multiple(1, 1, '0111'),
  ...multiple(1, 2, '1010'),
  ...multiple(1, 3, '0110'),
  ...multiple(1, 4, '0010'),
  ...multiple(2, 2, '1000'),
  ...multiple(3, 3, '0100'),
  ...multiple(4, 4, '0000'),
  ...[1, 2, 3, 4].flatMap(oneStructure),
];
