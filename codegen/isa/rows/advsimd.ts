// The AdvSIMD instructions that do not saturate.
import * as moves from '../formats/advsimd-moves.js';
import { lower, scalar, upper, vector } from '../formats/advsimd.js';
import { sharing, sized, withSources } from '../formats/format.js';
import { twice } from '../lanes.js';
import { accumulates, compare, does, logic, mixed, rounds, spillsGeneral, subtracts, unsigned } from '../operations.js';
import { lane } from '../shapes.js';
import type { Format, Operation, RegisterField, Row } from '../types.js';
import { bySign, single, type Rows } from './pairs.js';

/** The rows for the lower half, and with a 2 for the upper. `Q` in the pattern tells them apart. */
const byHalf = (rows: Rows, stem: string, pattern: string, format: keyof typeof lower, operation: Operation): Row[] => [
  ...rows(stem, pattern.replace('Q', '0'), lower[format], operation),
  ...rows(`${stem}2`, pattern.replace('Q', '1'), upper[format], operation),
];

/** The rows on vectors, and on one 64-bit scalar, which sets bits 30 and 28. */
const withScalar = (
  rows: Rows,
  stem: string,
  pattern: string,
  format: keyof typeof vector,
  operation: Operation,
): Row[] => [
  ...rows(stem, pattern, vector[format], operation),
  ...rows(stem, `01${pattern[2]}1${pattern.slice(4)}`, sized(scalar[format], 64), operation),
];

const upToWords = (format: Format): Format => sized(format, 8, 16, 32);
const binary = upToWords(vector.binary);
const pairs = withSources(vector.binary, lane('n', 'firstOfPair'), lane('m', 'secondOfPair'));
const chosenBy = (...fields: RegisterField[]): Format =>
  withSources(vector.bitwise, ...fields.map((field) => lane(field)));
const across = moves.across((bits) => bits);

const add = does('sum');
const subtract = does('sum', subtracts);
const move = does('move');
const multiply = does('multiply');
const multiplyAdd = does('multiply', accumulates);
const multiplySubtract = does('multiply', accumulates, subtracts);
const polynomial = unsigned(does('polynomial'));
const dot = does('dot', accumulates);

export const advsimdRows = (): Row[] => [
  // Add and subtract
  ...withScalar(single, 'add', '0x001110 xx1mmmmm 100001nn nnnddddd', 'binary', add),
  ...withScalar(single, 'sub', '0x101110 xx1mmmmm 100001nn nnnddddd', 'binary', subtract),
  ...bySign('hadd', '0xU01110 xx1mmmmm 000001nn nnnddddd', binary, does('halve')),
  ...bySign('rhadd', '0xU01110 xx1mmmmm 000101nn nnnddddd', binary, does('halve', rounds)),
  ...bySign('hsub', '0xU01110 xx1mmmmm 001001nn nnnddddd', binary, does('halve', subtracts)),
  ...bySign('abd', '0xU01110 xx1mmmmm 011101nn nnnddddd', binary, does('difference')),
  ...bySign('aba', '0xU01110 xx1mmmmm 011111nn nnnddddd', binary, does('difference', accumulates)),
  ...bySign('max', '0xU01110 xx1mmmmm 011001nn nnnddddd', binary, does('maximum')),
  ...bySign('min', '0xU01110 xx1mmmmm 011011nn nnnddddd', binary, does('minimum')),
  ...byHalf(bySign, 'addl', '0QU01110 xx1mmmmm 000000nn nnnddddd', 'anyLong', add),
  ...byHalf(bySign, 'addw', '0QU01110 xx1mmmmm 000100nn nnnddddd', 'wide', add),
  ...byHalf(bySign, 'subl', '0QU01110 xx1mmmmm 001000nn nnnddddd', 'anyLong', subtract),
  ...byHalf(bySign, 'subw', '0QU01110 xx1mmmmm 001100nn nnnddddd', 'wide', subtract),
  ...byHalf(bySign, 'abal', '0QU01110 xx1mmmmm 010100nn nnnddddd', 'anyLong', does('difference', accumulates)),
  ...byHalf(bySign, 'abdl', '0QU01110 xx1mmmmm 011100nn nnnddddd', 'anyLong', does('difference')),
  ...byHalf(single, 'addhn', '0Q001110 xx1mmmmm 010000nn nnnddddd', 'narrowBinary', does('highHalf')),
  ...byHalf(single, 'raddhn', '0Q101110 xx1mmmmm 010000nn nnnddddd', 'narrowBinary', does('highHalf', rounds)),
  ...byHalf(single, 'subhn', '0Q001110 xx1mmmmm 011000nn nnnddddd', 'narrowBinary', does('highHalf', subtracts)),
  ...byHalf(
    single,
    'rsubhn',
    '0Q101110 xx1mmmmm 011000nn nnnddddd',
    'narrowBinary',
    does('highHalf', subtracts, rounds),
  ),

  // Pairs of lanes, and all lanes
  ['addp', '0x001110 xx1mmmmm 101111nn nnnddddd', pairs, add],
  ...bySign('maxp', '0xU01110 xx1mmmmm 101001nn nnnddddd', upToWords(pairs), does('maximum')),
  ...bySign('minp', '0xU01110 xx1mmmmm 101011nn nnnddddd', upToWords(pairs), does('minimum')),
  ...bySign('addlp', '0xU01110 xx100000 001010nn nnnddddd', moves.adjacent, add),
  ...bySign('adalp', '0xU01110 xx100000 011010nn nnnddddd', moves.adjacent, does('sum', accumulates)),
  ['addp', '01011110 xx110001 101110nn nnnddddd', moves.acrossPair, does('reduce', { by: 'sum' })],
  ['addv', '0x001110 xx110001 101110nn nnnddddd', across, does('reduce', { by: 'sum' })],
  ...bySign('addlv', '0xU01110 xx110000 001110nn nnnddddd', moves.across(twice), does('reduce', { by: 'sum' })),
  ...bySign('maxv', '0xU01110 xx110000 101010nn nnnddddd', across, does('reduce', { by: 'maximum' })),
  ...bySign('minv', '0xU01110 xx110001 101010nn nnnddddd', across, does('reduce', { by: 'minimum' })),

  // Multiply
  ['mul', '0x001110 xx1mmmmm 100111nn nnnddddd', binary, multiply],
  ['mla', '0x001110 xx1mmmmm 100101nn nnnddddd', binary, multiplyAdd],
  ['mls', '0x101110 xx1mmmmm 100101nn nnnddddd', binary, multiplySubtract],
  ['mul', '0x001111 xxxxxxxx 1000x0nn nnnddddd', vector.multiplyIndexed, multiply],
  ['mla', '0x101111 xxxxxxxx 0000x0nn nnnddddd', vector.multiplyIndexed, multiplyAdd],
  ['mls', '0x101111 xxxxxxxx 0100x0nn nnnddddd', vector.multiplyIndexed, multiplySubtract],
  ...byHalf(bySign, 'mull', '0QU01110 xx1mmmmm 110000nn nnnddddd', 'anyLong', multiply),
  ...byHalf(bySign, 'mlal', '0QU01110 xx1mmmmm 100000nn nnnddddd', 'anyLong', multiplyAdd),
  ...byHalf(bySign, 'mlsl', '0QU01110 xx1mmmmm 101000nn nnnddddd', 'anyLong', multiplySubtract),
  ...byHalf(bySign, 'mull', '0QU01111 xxxxxxxx 1010x0nn nnnddddd', 'longIndexed', multiply),
  ...byHalf(bySign, 'mlal', '0QU01111 xxxxxxxx 0010x0nn nnnddddd', 'longIndexed', multiplyAdd),
  ...byHalf(bySign, 'mlsl', '0QU01111 xxxxxxxx 0110x0nn nnnddddd', 'longIndexed', multiplySubtract),
  ...bySign('dot', '0xU01110 100mmmmm 100101nn nnnddddd', moves.dot, dot, 'dotprod'),
  ...bySign('dot', '0xU01111 10immmmm 1110I0nn nnnddddd', moves.dotIndexed, dot, 'dotprod'),
  ['usdot', '0x001110 100mmmmm 100111nn nnnddddd', moves.dot, mixed(dot, false), 'i8mm'],
  ['usdot', '0x001111 10immmmm 1111I0nn nnnddddd', moves.dotIndexed, mixed(dot, false), 'i8mm'],
  ['sudot', '0x001111 00immmmm 1111I0nn nnnddddd', moves.dotIndexed, mixed(dot, true), 'i8mm'],
  ...bySign('mmla', '01U01110 100mmmmm 101001nn nnnddddd', moves.matrix, does('matrix', accumulates), 'i8mm'),
  ['usmmla', '01001110 100mmmmm 101011nn nnnddddd', moves.matrix, mixed(does('matrix', accumulates), false), 'i8mm'],
  ['pmul', '0x101110 xx1mmmmm 100111nn nnnddddd', sized(vector.binary, 8), polynomial],
  ['pmull', '00001110 xx1mmmmm 111000nn nnnddddd', sharing(sized(lower.anyLong, 8), '11'), polynomial],
  ['pmull2', '01001110 xx1mmmmm 111000nn nnnddddd', sharing(sized(upper.anyLong, 8), '11'), polynomial],
  [
    'pmull',
    '00001110 111mmmmm 111000nn nnnddddd',
    moves.polynomialWide(1),
    does('widePolynomial', { half: 0 }),
    'pmull',
  ],
  [
    'pmull2',
    '01001110 111mmmmm 111000nn nnnddddd',
    moves.polynomialWide(2),
    does('widePolynomial', { half: 1 }),
    'pmull',
  ],
  [
    'urecpe',
    '0x001110 xx100001 110010nn nnnddddd',
    sharing(sized(vector.unary, 32), 'x0x'),
    unsigned(does('reciprocal')),
  ],
  [
    'ursqrte',
    '0x101110 xx100001 110010nn nnnddddd',
    sharing(sized(vector.unary, 32), 'x0x'),
    unsigned(does('reciprocalRoot')),
  ],

  // Compare
  ...withScalar(single, 'cmeq', '0x101110 xx1mmmmm 100011nn nnnddddd', 'binary', compare('eq')),
  ...withScalar(single, 'cmtst', '0x001110 xx1mmmmm 100011nn nnnddddd', 'binary', compare('overlaps')),
  ...withScalar(single, 'cmgt', '0x001110 xx1mmmmm 001101nn nnnddddd', 'binary', compare('gt')),
  ...withScalar(single, 'cmge', '0x001110 xx1mmmmm 001111nn nnnddddd', 'binary', compare('ge')),
  ...withScalar(single, 'cmhi', '0x101110 xx1mmmmm 001101nn nnnddddd', 'binary', unsigned(compare('gt'))),
  ...withScalar(single, 'cmhs', '0x101110 xx1mmmmm 001111nn nnnddddd', 'binary', unsigned(compare('ge'))),
  ...withScalar(single, 'cmgt', '0x001110 xx100000 100010nn nnnddddd', 'withZero', compare('gt')),
  ...withScalar(single, 'cmge', '0x101110 xx100000 100010nn nnnddddd', 'withZero', compare('ge')),
  ...withScalar(single, 'cmeq', '0x001110 xx100000 100110nn nnnddddd', 'withZero', compare('eq')),
  ...withScalar(single, 'cmle', '0x101110 xx100000 100110nn nnnddddd', 'withZero', compare('le')),
  ...withScalar(single, 'cmlt', '0x001110 xx100000 101010nn nnnddddd', 'withZero', compare('lt')),

  // Bits
  ['and', '0x001110 001mmmmm 000111nn nnnddddd', vector.bitwise, logic('and')],
  ['bic', '0x001110 011mmmmm 000111nn nnnddddd', vector.bitwise, logic('andNot')],
  ['orr', '0x001110 101mmmmm 000111nn nnnddddd', vector.bitwise, logic('or')],
  ['orn', '0x001110 111mmmmm 000111nn nnnddddd', vector.bitwise, logic('orNot')],
  ['eor', '0x101110 001mmmmm 000111nn nnnddddd', vector.bitwise, logic('xor')],
  ['bsl', '0x101110 011mmmmm 000111nn nnnddddd', chosenBy('n', 'm', 'd'), logic('select')],
  ['bit', '0x101110 101mmmmm 000111nn nnnddddd', chosenBy('n', 'd', 'm'), logic('select')],
  ['bif', '0x101110 111mmmmm 000111nn nnnddddd', chosenBy('d', 'n', 'm'), logic('select')],
  ['not', '0x101110 00100000 010110nn nnnddddd', vector.bitwiseUnary, logic('not')],
  ['rbit', '0x101110 01100000 010110nn nnnddddd', vector.bitwiseUnary, does('reverseBits')],
  ['cnt', '0x001110 xx100000 010110nn nnnddddd', sized(vector.unary, 8), does('countOnes')],
  ['cls', '0x001110 xx100000 010010nn nnnddddd', upToWords(vector.unary), does('leadingSigns')],
  ['clz', '0x101110 xx100000 010010nn nnnddddd', upToWords(vector.unary), does('leadingZeros')],
  ['eor3', '11001110 000mmmmm 0aaaaann nnnddddd', moves.ternaryBytes, logic('xorBoth'), 'sha3'],
  ['bcax', '11001110 001mmmmm 0aaaaann nnnddddd', moves.ternaryBytes, logic('xorCleared'), 'sha3'],
  ['rax1', '11001110 011mmmmm 100011nn nnnddddd', moves.doublewords, does('xorRotated'), 'sha3'],
  ['xar', '11001110 100mmmmm kkkkkknn nnnddddd', moves.rotatedDoublewords, does('rotateXor'), 'sha3'],

  // Shift
  ...withScalar(bySign, 'shl', '0xU01110 xx1mmmmm 010001nn nnnddddd', 'shift', does('shiftByLane')),
  ...withScalar(bySign, 'rshl', '0xU01110 xx1mmmmm 010101nn nnnddddd', 'shift', does('shiftByLane', rounds)),
  ...withScalar(bySign, 'shr', '0xU01111 0xxxxxxx 000001nn nnnddddd', 'shiftRight', does('shiftDown')),
  ...withScalar(bySign, 'sra', '0xU01111 0xxxxxxx 000101nn nnnddddd', 'shiftRight', does('shiftDown', accumulates)),
  ...withScalar(bySign, 'rshr', '0xU01111 0xxxxxxx 001001nn nnnddddd', 'shiftRight', does('shiftDown', rounds)),
  ...withScalar(
    bySign,
    'rsra',
    '0xU01111 0xxxxxxx 001101nn nnnddddd',
    'shiftRight',
    does('shiftDown', rounds, accumulates),
  ),
  ...withScalar(single, 'shl', '0x001111 0xxxxxxx 010101nn nnnddddd', 'shiftLeft', does('shiftUp')),
  ...withScalar(single, 'sli', '0x101111 0xxxxxxx 010101nn nnnddddd', 'shiftLeft', does('insertUp', accumulates)),
  ...withScalar(
    single,
    'sri',
    '0x101111 0xxxxxxx 010001nn nnnddddd',
    'shiftRight',
    unsigned(does('insertDown', accumulates)),
  ),
  ...byHalf(bySign, 'shll', '0QU01111 0xxxxxxx 101001nn nnnddddd', 'longShift', does('shiftUp')),
  ...byHalf(single, 'shll', '0Q101110 xx100001 001110nn nnnddddd', 'longShiftBySize', does('shiftUp')),
  ...byHalf(single, 'shrn', '0Q001111 0xxxxxxx 100001nn nnnddddd', 'narrowShift', unsigned(does('shiftDown'), true)),
  ...byHalf(
    single,
    'rshrn',
    '0Q001111 0xxxxxxx 100011nn nnnddddd',
    'narrowShift',
    unsigned(does('shiftDown', rounds), true),
  ),
  ...byHalf(single, 'xtn', '0Q001110 xx100001 001010nn nnnddddd', 'narrow', move),

  // Permute
  ['uzp1', '0x001110 xx0mmmmm 000110nn nnnddddd', vector.binary, does('unzip', { parity: 0 })],
  ['trn1', '0x001110 xx0mmmmm 001010nn nnnddddd', vector.binary, does('transpose', { parity: 0 })],
  ['zip1', '0x001110 xx0mmmmm 001110nn nnnddddd', vector.binary, does('zip', { half: 0 })],
  ['uzp2', '0x001110 xx0mmmmm 010110nn nnnddddd', vector.binary, does('unzip', { parity: 1 })],
  ['trn2', '0x001110 xx0mmmmm 011010nn nnnddddd', vector.binary, does('transpose', { parity: 1 })],
  ['zip2', '0x001110 xx0mmmmm 011110nn nnnddddd', vector.binary, does('zip', { half: 1 })],
  ['rev64', '0x001110 xx100000 000010nn nnnddddd', upToWords(vector.unary), does('reverse', { size: 64 })],
  ['rev32', '0x101110 xx100000 000010nn nnnddddd', sized(vector.unary, 8, 16), does('reverse', { size: 32 })],
  ['rev16', '0x001110 xx100000 000110nn nnnddddd', sized(vector.unary, 8), does('reverse', { size: 16 })],
  ['ext', '0x101110 000mmmmm 0xjjj0nn nnnddddd', moves.extract, does('ext')],
  ['tbl', '0x001110 000mmmmm 0xx000nn nnnddddd', moves.table, does('table')],
  ['tbx', '0x001110 000mmmmm 0xx100nn nnnddddd', moves.table, does('table', accumulates)],

  // Move
  ['dup', '0x001110 000xxxxx 000001nn nnnddddd', moves.duplicateElement, move],
  ['dup', '01011110 000xxxxx 000001nn nnnddddd', moves.elementToScalar, move],
  ['dup', '0x001110 000xxxxx 000011nn nnnddddd', moves.duplicateGeneral, move],
  ['ins', '01101110 000xxxxx 0xxxx1nn nnnddddd', moves.insertElement, does('insertLane')],
  ['ins', '01001110 000xxxxx 000111nn nnnddddd', moves.insertGeneral, does('insertLane')],
  ['smov', '0x001110 000xxxxx 001011nn nnnddddd', moves.signedToGeneral, does('extractLane')],
  ['umov', '0x001110 000xxxxx 001111nn nnnddddd', moves.unsignedToGeneral, unsigned(does('extractLane'))],
  ['fmov', '00011110 00100000 010000nn nnnddddd', moves.floatMove(32), move],
  ['fmov', '00011110 01100000 010000nn nnnddddd', moves.floatMove(64), move],
  ['fmov', '00011110 11100000 010000nn nnnddddd', moves.floatMove(16), move, 'fp16'],
  ['fmov', '00011110 00100111 000000nn nnnddddd', moves.floatFromGeneral(32), move],
  ['fmov', '10011110 01100111 000000nn nnnddddd', moves.floatFromGeneral(64), does('move', spillsGeneral)],
  ['fmov', 'x0011110 11100111 000000nn nnnddddd', moves.floatFromGeneral(16), move, 'fp16'],
  ['fmov', '00011110 00100110 000000nn nnnddddd', moves.floatToGeneral(32), unsigned(does('extractLane'))],
  [
    'fmov',
    '10011110 01100110 000000nn nnnddddd',
    moves.floatToGeneral(64),
    unsigned(does('extractLane', spillsGeneral)),
  ],
  ['fmov', 'x0011110 11100110 000000nn nnnddddd', moves.floatToGeneral(16), unsigned(does('extractLane')), 'fp16'],
  ['fmov', '10011110 1010j111 000000nn nnnddddd', moves.topFromGeneral, does('insertLane', spillsGeneral)],
  ['fmov', '10011110 1010j110 000000nn nnnddddd', moves.topToGeneral, unsigned(does('extractLane', spillsGeneral))],

  // Immediates
  ['movi', '0x001111 00000kkk 111001kk kkkddddd', moves.setLanes(8), move],
  ['movi', '0x001111 00000kkk 10s001kk kkkddddd', moves.setLanes(16), move],
  ['movi', '0x001111 00000kkk 0ss001kk kkkddddd', moves.setLanes(32), move],
  ['movi', '0x001111 00000kkk 110s01kk kkkddddd', moves.setWithOnes, move],
  ['movi', '0x101111 00000kkk 111001kk kkkddddd', moves.setLanes(64), move],
  ['mvni', '0x101111 00000kkk 10s001kk kkkddddd', moves.setLanes(16), logic('not')],
  ['mvni', '0x101111 00000kkk 0ss001kk kkkddddd', moves.setLanes(32), logic('not')],
  ['mvni', '0x101111 00000kkk 110s01kk kkkddddd', moves.setWithOnes, logic('not')],
  ['orr', '0x001111 00000kkk 10s101kk kkkddddd', moves.changeLanes(16), logic('or')],
  ['orr', '0x001111 00000kkk 0ss101kk kkkddddd', moves.changeLanes(32), logic('or')],
  ['bic', '0x101111 00000kkk 10s101kk kkkddddd', moves.changeLanes(16), logic('andNot')],
  ['bic', '0x101111 00000kkk 0ss101kk kkkddddd', moves.changeLanes(32), logic('andNot')],
  ['fmov', '0x001111 00000kkk 111111kk kkkddddd', moves.floatLanes(16), move, 'fp16'],
  ['fmov', '0x001111 00000kkk 111101kk kkkddddd', moves.floatLanes(32), move],
  ['fmov', '0x101111 00000kkk 111101kk kkkddddd', moves.floatLanes(64), move],
  ['fmov', '00011110 111kkkkk kkk10000 000ddddd', moves.floatImmediate(16), move, 'fp16'],
  ['fmov', '00011110 001kkkkk kkk10000 000ddddd', moves.floatImmediate(32), move],
  ['fmov', '00011110 011kkkkk kkk10000 000ddddd', moves.floatImmediate(64), move],
];
