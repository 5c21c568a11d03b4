// Arithmetic on general registers.
import * as formats from '../formats/general.js';
import { LANE_SIZES, sizeField } from '../lanes.js';
import { accumulates, does, subtracts, unsigned, type Logic, type OperationOf } from '../operations.js';
import type { Format, Operation, Row } from '../types.js';
import { bySign } from './pairs.js';

/** A row, and the one with an S that also sets the flags. `F` in the pattern is 1 for that. */
const withFlags = (
  stem: string,
  pattern: string,
  format: Format | ((setsFlags: boolean) => Format),
  operation: Operation,
): Row[] =>
  [false, true].map((setsFlags) => [
    stem + (setsFlags ? 's' : ''),
    pattern.replaceAll('F', setsFlags ? '1' : '0'),
    typeof format === 'function' ? format(setsFlags) : format,
    { ...operation, setsFlags },
  ]);

const add = does('addGeneral');
const subtract = does('addGeneral', subtracts);
const carries = { readsFlags: true };
const bitwise = (logic: Logic): Operation => does('logicGeneral', { logic });
const select = (otherwise: OperationOf<'select'>['otherwise']): Operation =>
  does('select', { otherwise, readsFlags: true });
const [compare, compareNegative] = [subtracts, {}].map((how) =>
  does('compareIf', how, { readsFlags: true, setsFlags: true }),
);
const crc32Rows = (stem: string, bit: string, polynomial: number): Row[] =>
  LANE_SIZES.map((size) => [
    stem + 'bhwx'[Math.log2(size / 8)],
    `${Number(size === 64)}0011010 110mmmmm 010${bit}${sizeField(size)}nn nnnddddd`,
    formats.crc32(size),
    does('crc32', { size, polynomial }),
    'crc',
  ]);

export const generalRows = (): Row[] => [
  ...withFlags('add', 'x0F10001 0kkkkkkk kkkkkknn nnnddddd', formats.addImmediate, add),
  ...withFlags('sub', 'x1F10001 0kkkkkkk kkkkkknn nnnddddd', formats.addImmediate, subtract),
  ...withFlags('add', 'x0F01011 tt0mmmmm kkkkkknn nnnddddd', formats.addShifted, add),
  ...withFlags('sub', 'x1F01011 tt0mmmmm kkkkkknn nnnddddd', formats.addShifted, subtract),
  ...withFlags('add', 'x0F01011 001mmmmm tttkkknn nnnddddd', formats.addExtended, add),
  ...withFlags('sub', 'x1F01011 001mmmmm tttkkknn nnnddddd', formats.addExtended, subtract),
  ...withFlags('adc', 'x0F11010 000mmmmm 000000nn nnnddddd', formats.binary, does('addGeneral', carries)),
  ...withFlags('sbc', 'x1F11010 000mmmmm 000000nn nnnddddd', formats.binary, does('addGeneral', carries, subtracts)),
  ['adr', '0kk10000 KKKKKKKK KKKKKKKK KKKddddd', formats.address, does('address', { alignment: 1 })],
  ['adrp', '1kk10000 KKKKKKKK KKKKKKKK KKKddddd', formats.page, does('address', { alignment: 4096 })],

  ...withFlags('and', 'xFF10010 0xkkkkkk kkkkkknn nnnddddd', formats.logicImmediate, bitwise('and')),
  ['orr', 'x0110010 0xkkkkkk kkkkkknn nnnddddd', formats.logicImmediate(false), bitwise('or')],
  ['eor', 'x1010010 0xkkkkkk kkkkkknn nnnddddd', formats.logicImmediate(false), bitwise('xor')],
  ...withFlags('and', 'xFF01010 tt0mmmmm kkkkkknn nnnddddd', formats.logicShifted, bitwise('and')),
  ...withFlags('bic', 'xFF01010 tt1mmmmm kkkkkknn nnnddddd', formats.logicShifted, bitwise('andNot')),
  ['orr', 'x0101010 tt0mmmmm kkkkkknn nnnddddd', formats.logicShifted, bitwise('or')],
  ['orn', 'x0101010 tt1mmmmm kkkkkknn nnnddddd', formats.logicShifted, bitwise('orNot')],
  ['eor', 'x1001010 tt0mmmmm kkkkkknn nnnddddd', formats.logicShifted, bitwise('xor')],
  ['eon', 'x1001010 tt1mmmmm kkkkkknn nnnddddd', formats.logicShifted, bitwise('xorNot')],

  ['movz', 'x1010010 1xskkkkk kkkkkkkk kkkddddd', formats.wide(false), does('moveWide')],
  ['movn', 'x0010010 1xskkkkk kkkkkkkk kkkddddd', formats.wide(false), does('moveWide', { logic: 'not' })],
  ['movk', 'x1110010 1xskkkkk kkkkkkkk kkkddddd', formats.wide(true), does('moveWide', accumulates)],
  ['sbfm', 'x0010011 0xxrrrrr xsssssnn nnnddddd', formats.bitField(false), does('bitField')],
  ['bfm', 'x0110011 0xxrrrrr xsssssnn nnnddddd', formats.bitField(true), unsigned(does('bitField', accumulates))],
  ['ubfm', 'x1010011 0xxrrrrr xsssssnn nnnddddd', formats.bitField(false), unsigned(does('bitField'))],
  ['extr', 'x0010011 1x0mmmmm xkkkkknn nnnddddd', formats.extract, does('extractPair')],
  ['lslv', 'x0011010 110mmmmm 001000nn nnnddddd', formats.binary, does('shiftGeneral', { shift: 'lsl' })],
  ['lsrv', 'x0011010 110mmmmm 001001nn nnnddddd', formats.binary, does('shiftGeneral', { shift: 'lsr' })],
  ['asrv', 'x0011010 110mmmmm 001010nn nnnddddd', formats.binary, does('shiftGeneral', { shift: 'asr' })],
  ['rorv', 'x0011010 110mmmmm 001011nn nnnddddd', formats.binary, does('shiftGeneral', { shift: 'ror' })],
  ['rbit', 'x1011010 11000000 000000nn nnnddddd', formats.unary, does('reverseGeneral', { pieceBits: 1 })],
  ['rev16', 'x1011010 11000000 000001nn nnnddddd', formats.unary, does('reverseGeneral', { pieceBits: 8, size: 16 })],
  ['rev32', '11011010 11000000 000010nn nnnddddd', formats.unary64, does('reverseGeneral', { pieceBits: 8, size: 32 })],
  ['rev', 'x1011010 11000000 00001xnn nnnddddd', formats.reverseAll, does('reverseGeneral', { pieceBits: 8 })],
  ['clz', 'x1011010 11000000 000100nn nnnddddd', formats.unary, unsigned(does('leadingGeneral'))],
  ['cls', 'x1011010 11000000 000101nn nnnddddd', formats.unary, does('leadingGeneral')],

  ['csel', 'x0011010 100mmmmm cccc00nn nnnddddd', formats.select, select('same')],
  ['csinc', 'x0011010 100mmmmm cccc01nn nnnddddd', formats.select, select('next')],
  ['csinv', 'x1011010 100mmmmm cccc00nn nnnddddd', formats.select, select('inverse')],
  ['csneg', 'x1011010 100mmmmm cccc01nn nnnddddd', formats.select, select('negative')],
  ['ccmn', 'x0111010 010mmmmm cccc00nn nnn0ssss', formats.compareRegister, compareNegative],
  ['ccmp', 'x1111010 010mmmmm cccc00nn nnn0ssss', formats.compareRegister, compare],
  ['ccmn', 'x0111010 010kkkkk cccc10nn nnn0ssss', formats.compareImmediate, compareNegative],
  ['ccmp', 'x1111010 010kkkkk cccc10nn nnn0ssss', formats.compareImmediate, compare],

  ['madd', 'x0011011 000mmmmm 0aaaaann nnnddddd', formats.ternary, does('multiplyGeneral')],
  ['msub', 'x0011011 000mmmmm 1aaaaann nnnddddd', formats.ternary, does('multiplyGeneral', subtracts)],
  ...bySign('maddl', '10011011 U01mmmmm 0aaaaann nnnddddd', formats.ternaryLong, does('multiplyGeneral')),
  ...bySign('msubl', '10011011 U01mmmmm 1aaaaann nnnddddd', formats.ternaryLong, does('multiplyGeneral', subtracts)),
  ...bySign('mulh', '10011011 U10mmmmm 0kkkkknn nnnddddd', formats.multiplyTop, does('topGeneral')),
  ['udiv', 'x0011010 110mmmmm 000010nn nnnddddd', formats.binary, unsigned(does('divideGeneral'))],
  ['sdiv', 'x0011010 110mmmmm 000011nn nnnddddd', formats.binary, does('divideGeneral')],
  ...crc32Rows('crc32', '0', 0xedb88320),
  ...crc32Rows('crc32c', '1', 0x82f63b78),
];
