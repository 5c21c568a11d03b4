// The SVE instructions whose result is a predicate, or only flags.
import { listed } from '../formats/format.js';
import { ALL, merging, NO_DOUBLEWORDS, sveFormat, zeroing, type Selectors } from '../formats/sve.js';
import { LANE_SIZES, sizeField } from '../lanes.js';
import { general } from '../operands/general.js';
import { number, pattern, signedNumber } from '../operands/immediates.js';
import type { Operand } from '../operands/operand.js';
import { governing, predicate, z } from '../operands/vector.js';
import {
  does,
  programOnly,
  setsFlags,
  unsigned,
  type Comparison,
  type Logic,
  type Operation,
  type OperationKind,
} from '../operations.js';
import { immediate, lane } from '../shapes.js';
import type { Feature, Format, LaneBits, RegisterField, Row } from '../types.js';
import { needing } from './pairs.js';
import { weaving } from './sve-moves.js';

const plain = governing();
const BYTES = { 8: '' };
const registers = (bits: LaneBits, fields: string): Operand[] =>
  [...fields].map((field) => predicate(field as RegisterField, bits));

/** The destination, a governing predicate if there is one, and the sources that `fields` names. */
const ofPredicates = (selectors: Selectors, mode: Operand | undefined, fields: string): Format =>
  sveFormat(selectors, (bits) => [predicate('d', bits), ...(mode ? [mode] : []), ...registers(bits, fields)]);

const ofLanes = (selectors: Selectors, second: (bits: LaneBits) => Operand, source = lane('m')): Format =>
  sveFormat(selectors, (bits) => [predicate('d', bits), zeroing, z('n', bits), second(bits)], lane('n'), source);

const ofCounters = (widths: readonly number[]): Format =>
  listed('sve', () =>
    LANE_SIZES.flatMap((bits) =>
      widths.map(
        (width) =>
          [
            sizeField(bits) + (widths.length > 1 ? width >> 6 : ''),
            predicate('d', bits),
            general('n', width),
            general('m', width),
          ] as const,
      ),
    ),
  );

const vectors = ofLanes(ALL, (bits) => z('m', bits));
const wide = ofLanes(NO_DOUBLEWORDS, () => z('m', 64));
const signedImmediate = ofLanes(ALL, () => signedNumber(5), immediate);
const unsignedImmediate = ofLanes(ALL, () => number(0, 127), immediate);
const matching = ofLanes({ 8: '0', 16: '1' }, (bits) => z('m', bits));
const binary = ofPredicates(BYTES, zeroing, 'nm');
const unpacking = sveFormat({ 16: '' }, () => [predicate('d', 16), predicate('n', 8)]);

const TESTS: Readonly<Record<string, Comparison>> = { hi: 'gt', hs: 'ge', lo: 'lt', ls: 'le' };

/** Two conditions, of which the second has `E` set in the pattern. The four of `TESTS` are unsigned. */
const conditions =
  (stem: string, kind: OperationKind) =>
  (names: string, pattern: string, format: Format, feature?: Feature): Row[] =>
    names.split(' ').map((name, bit) => {
      const operation = does(kind, setsFlags, { test: TESTS[name] ?? name });
      return [
        stem + name,
        pattern.replace('E', `${bit}`),
        format,
        name in TESTS ? unsigned(operation) : operation,
        feature,
      ];
    });
const compares = conditions('cmp', 'compare');
const whiles = conditions('while', 'while');

/** A mnemonic, and with an S one that sets the flags. */
const withFlags = (mnemonic: string, pattern: string, format: Format, operation: Operation): Row[] => [
  [mnemonic, pattern.replace('S', '0'), format, operation],
  [`${mnemonic}s`, pattern.replace('S', '1'), format, { ...operation, ...setsFlags }],
];

const bitwise = (name: Logic): Operation => does('logicPredicate', { logic: name });

// prettier-ignore
export const svePredicateRows = (): Row[] => needing('sve', [
  // Compare lanes
  ...compares('hs hi', '00100100 xx0mmmmm 000gggnn nnnEdddd', vectors),
  ...compares('ge gt', '00100100 xx0mmmmm 100gggnn nnnEdddd', vectors),
  ...compares('eq ne', '00100100 xx0mmmmm 101gggnn nnnEdddd', vectors),
  ...compares('eq ne', '00100100 xx0mmmmm 001gggnn nnnEdddd', wide),
  ...compares('ge gt', '00100100 xx0mmmmm 010gggnn nnnEdddd', wide),
  ...compares('lt le', '00100100 xx0mmmmm 011gggnn nnnEdddd', wide),
  ...compares('hs hi', '00100100 xx0mmmmm 110gggnn nnnEdddd', wide),
  ...compares('lo ls', '00100100 xx0mmmmm 111gggnn nnnEdddd', wide),
  ...compares('hs hi', '00100100 xx1kkkkk kk0gggnn nnnEdddd', unsignedImmediate),
  ...compares('lo ls', '00100100 xx1kkkkk kk1gggnn nnnEdddd', unsignedImmediate),
  ...compares('ge gt', '00100101 xx0kkkkk 000gggnn nnnEdddd', signedImmediate),
  ...compares('lt le', '00100101 xx0kkkkk 001gggnn nnnEdddd', signedImmediate),
  ...compares('eq ne', '00100101 xx0kkkkk 100gggnn nnnEdddd', signedImmediate),
  ['match', '01000101 0x1mmmmm 100gggnn nnn0dddd', matching, does('match', setsFlags, { test: 'eq' }), 'sve2'],
  ['nmatch', '01000101 0x1mmmmm 100gggnn nnn1dddd', matching, does('match', setsFlags, { test: 'ne' }), 'sve2'],
  // Compare counters
  ...whiles('lt le', '00100101 xx1mmmmm 000x01nn nnnEdddd', ofCounters([32, 64])),
  ...whiles('lo ls', '00100101 xx1mmmmm 000x11nn nnnEdddd', ofCounters([32, 64])),
  ...whiles('ge gt', '00100101 xx1mmmmm 000x00nn nnnEdddd', ofCounters([32, 64]), 'sve2'),
  ...whiles('hs hi', '00100101 xx1mmmmm 000x10nn nnnEdddd', ofCounters([32, 64]), 'sve2'),
  ['whilewr', '00100101 xx1mmmmm 001100nn nnn0dddd', ofCounters([64]), does('whileApart', setsFlags, { test: 'lt' }), 'sve2'],
  ['whilerw', '00100101 xx1mmmmm 001100nn nnn1dddd', ofCounters([64]), does('whileApart', setsFlags, { test: 'ne' }), 'sve2'],
  // Set and test
  ...withFlags('ptrue', '00100101 xx01100S 111000tt ttt0dddd', sveFormat(ALL, (bits) => [predicate('d', bits), pattern(bits, false)]), does('setPredicate')),
  ['pfalse', '00100101 00011000 11100100 0000dddd', ofPredicates(BYTES, undefined, ''), does('setPredicate')],
  ['ptest', '00100101 01010000 11gggg0n nnn00000', sveFormat(BYTES, () => [plain, predicate('n', 8)]), does('testPredicate', setsFlags)],
  ['pfirst', '00100101 01011000 1100000g ggg0dddd', ofPredicates(BYTES, plain, 'd'), does('firstLane', setsFlags)],
  ['pnext', '00100101 xx011001 1100010g ggg0dddd', ofPredicates(ALL, plain, 'd'), does('nextLane', setsFlags)],
  // Logic
  ...withFlags('and', '00100101 0S00mmmm 01gggg0n nnn0dddd', binary, bitwise('and')),
  ...withFlags('bic', '00100101 0S00mmmm 01gggg0n nnn1dddd', binary, bitwise('andNot')),
  ...withFlags('eor', '00100101 0S00mmmm 01gggg1n nnn0dddd', binary, bitwise('xor')),
  ...withFlags('orr', '00100101 1S00mmmm 01gggg0n nnn0dddd', binary, bitwise('or')),
  ...withFlags('orn', '00100101 1S00mmmm 01gggg0n nnn1dddd', binary, bitwise('orNot')),
  ...withFlags('nor', '00100101 1S00mmmm 01gggg1n nnn0dddd', binary, bitwise('notOr')),
  ...withFlags('nand', '00100101 1S00mmmm 01gggg1n nnn1dddd', binary, bitwise('notAnd')),
  ['sel', '00100101 0000mmmm 01gggg1n nnn1dddd', ofPredicates(BYTES, plain, 'nm'), does('selectPredicate')],
  // Break
  ...withFlags('brka', '00100101 0S010000 01gggg0n nnn0dddd', ofPredicates(BYTES, zeroing, 'n'), does('break', { isAfter: true })),
  ...withFlags('brkb', '00100101 1S010000 01gggg0n nnn0dddd', ofPredicates(BYTES, zeroing, 'n'), does('break', { isAfter: false })),
  ['brka', '00100101 00010000 01gggg0n nnn1dddd', ofPredicates(BYTES, merging, 'n'), does('break', { isAfter: true })],
  ['brkb', '00100101 10010000 01gggg0n nnn1dddd', ofPredicates(BYTES, merging, 'n'), does('break', { isAfter: false })],
  ...withFlags('brkpa', '00100101 0S00mmmm 11gggg0n nnn0dddd', binary, does('breakIfLast', { isAfter: true })),
  ...withFlags('brkpb', '00100101 0S00mmmm 11gggg0n nnn1dddd', binary, does('breakIfLast', { isAfter: false })),
  ...withFlags('brkn', '00100101 0S011000 01gggg0n nnn0dddd', ofPredicates(BYTES, zeroing, 'nd'), does('breakNext')),
  // Permute
  ...weaving('00000101 xx10mmmm 010ooo0n nnn0dddd', ofPredicates(ALL, undefined, 'nm')),
  ['rev', '00000101 xx110100 0100000n nnn0dddd', ofPredicates(ALL, undefined, 'n'), does('rev')],
  ['punpklo', '00000101 00110000 0100000n nnn0dddd', unpacking, unsigned(does('unpack', { half: 0 }))],
  ['punpkhi', '00000101 00110001 0100000n nnn0dddd', unpacking, unsigned(does('unpack', { half: 1 }))],
]);

const onFirstFault = (mnemonic: string, pattern: string, operands: () => Operand[], operation: Operation): Row => [
  mnemonic,
  `00100101 ${pattern}`,
  listed('sve', () => [['', ...operands()]]),
  { ...operation, ...programOnly },
  'sve',
];

export const firstFaultRows = (): Row[] => [
  onFirstFault('rdffr', '00011001 11110000 0000dddd', () => [predicate('d', 8)], does('readFirstFault')),
  onFirstFault('rdffr', '00011000 1111000g ggg0dddd', () => [predicate('d', 8), zeroing], does('readFirstFault')),
  onFirstFault(
    'rdffrs',
    '01011000 1111000g ggg0dddd',
    () => [predicate('d', 8), zeroing],
    does('readFirstFault', setsFlags),
  ),
  onFirstFault('wrffr', '00101000 1001000n nnn00000', () => [predicate('n', 8)], does('writeFirstFault')),
  onFirstFault('setffr', '00101100 10010000 00000000', () => [], does('setFirstFault')),
];
