// The lane-by-lane instructions of SVE and SVE2 that do not saturate.
import { sharing, sized, withSources } from '../formats/format.js';
import * as sve from '../formats/sve.js';
import { LANE_SIZES } from '../lanes.js';
import { bitMask } from '../operands/constants.js';
import { number, signedNumber } from '../operands/immediates.js';
import {
  accumulates,
  does,
  logic,
  mixed,
  refusesPrefix,
  rounds,
  subtracts,
  unsigned,
  type Operation,
} from '../operations.js';
import { immediate, lane } from '../shapes.js';
import type { Format, Row } from '../types.js';
import { bySign, needing, single, type Rows } from './pairs.js';

/** The B and T mnemonics of a stem. `T` in the pattern is 1 for the top lanes. */
const byPart = (
  rows: Rows,
  stem: string,
  pattern: string,
  format: keyof typeof sve.top,
  operation: Operation,
): Row[] => [
  ...rows(`${stem}b`, pattern.replace('T', '0'), sve.bottom[format], operation),
  ...rows(`${stem}t`, pattern.replace('T', '1'), sve.top[format], operation),
];

/** A shift in all its forms. `code` is its two bits. */
function shifts(name: string, code: string, isLeft: boolean, signed: (operation: Operation) => Operation): Row[] {
  const by = sve.shiftsBy(isLeft ? 'leftCount' : 'rightCount');
  const byLane = signed(does('shiftByLane'));
  const byImmediate = signed(does(isLeft ? 'shiftUp' : 'shiftDown'));
  return [
    [
      name,
      `00000100 xx0000${code} 100gggxx xxxddddd`,
      isLeft ? sve.shiftLeftMerging : sve.shiftRightMerging,
      byImmediate,
    ],
    [name, `00000100 xx1xxxxx 1001${code}nn nnnddddd`, isLeft ? sve.shiftLeft : sve.shiftRight, byImmediate],
    [name, `00000100 xx0100${code} 100gggmm mmmddddd`, by.same, byLane],
    [`${name}r`, `00000100 xx0101${code} 100gggmm mmmddddd`, by.reversed, byLane],
    [name, `00000100 xx0110${code} 100gggmm mmmddddd`, by.wideMerging, byLane],
    [name, `00000100 xx1mmmmm 1000${code}nn nnnddddd`, by.wide, byLane],
  ];
}

const add = does('sum');
const subtract = does('sum', subtracts);
const multiply = does('multiply');
const multiplyAdd = does('multiply', accumulates);
const multiplySubtract = does('multiply', accumulates, subtracts);
const dot = does('dot', accumulates);
const matrix = does('matrix', accumulates);
const doublewords = sve.binaryOf({ 64: '' });
const bytes = sve.binaryOf({ 8: '' });
const [signedByte, unsignedByte] = [signedNumber(8), number(0, 255)].map((byte) => sve.withImmediate(sve.ALL, byte));
const masked = sve.withImmediate({ 64: '' }, bitMask(64));
const unaryAbove = (bits: number): Format => sized(sve.unaryMerging, ...LANE_SIZES.filter((size) => size > bits));
const GROUPS = { 32: '0iimmm', 64: '1immmm' };
const WORD_GROUPS = { 32: 'iimmm' };
const ofBytes = sve.dot({ 32: '' });

// prettier-ignore
const ofSve = (): Row[] => [
  // Add and subtract
  ['add', '00000100 xx1mmmmm 000000nn nnnddddd', sve.binary, add],
  ['sub', '00000100 xx1mmmmm 000001nn nnnddddd', sve.binary, subtract],
  ['add', '00000100 xx000000 000gggmm mmmddddd', sve.binaryMerging, add],
  ['sub', '00000100 xx000001 000gggmm mmmddddd', sve.binaryMerging, subtract],
  ['subr', '00000100 xx000011 000gggmm mmmddddd', sve.reversedMerging, subtract],
  ['add', '00100101 xx100000 11xkkkkk kkkddddd', sve.addImmediate, add],
  ['sub', '00100101 xx100001 11xkkkkk kkkddddd', sve.addImmediate, subtract],
  ['subr', '00100101 xx100011 11xkkkkk kkkddddd', withSources(sve.addImmediate, immediate, lane('d')), subtract],
  ...bySign('max', '00000100 xx00100U 000gggmm mmmddddd', sve.binaryMerging, does('maximum')),
  ...bySign('min', '00000100 xx00101U 000gggmm mmmddddd', sve.binaryMerging, does('minimum')),
  ...bySign('abd', '00000100 xx00110U 000gggmm mmmddddd', sve.binaryMerging, does('difference')),
  ['smax', '00100101 xx101000 110kkkkk kkkddddd', signedByte, does('maximum')],
  ['umax', '00100101 xx101001 110kkkkk kkkddddd', unsignedByte, unsigned(does('maximum'))],
  ['smin', '00100101 xx101010 110kkkkk kkkddddd', signedByte, does('minimum')],
  ['umin', '00100101 xx101011 110kkkkk kkkddddd', unsignedByte, unsigned(does('minimum'))],
  // Multiply and divide
  ['mul', '00000100 xx010000 000gggmm mmmddddd', sve.binaryMerging, multiply],
  ['mul', '00100101 xx110000 110kkkkk kkkddddd', signedByte, multiply],
  ['mla', '00000100 xx0mmmmm 010gggnn nnnddddd', sve.accumulateMerging, multiplyAdd],
  ['mls', '00000100 xx0mmmmm 011gggnn nnnddddd', sve.accumulateMerging, multiplySubtract],
  ['mad', '00000100 xx0mmmmm 110gggaa aaaddddd', sve.multiplyOnto, does('multiplyAdd')],
  ['msb', '00000100 xx0mmmmm 111gggaa aaaddddd', sve.multiplyOnto, does('multiplyAdd', subtracts)],
  ...bySign('mulh', '00000100 xx01001U 000gggmm mmmddddd', sve.binaryMerging, does('topProduct')),
  ...bySign('div', '00000100 xx01010U 000gggmm mmmddddd', sized(sve.binaryMerging, 32, 64), does('divide')),
  ...bySign('divr', '00000100 xx01011U 000gggmm mmmddddd', sized(sve.reversedMerging, 32, 64), does('divide')),
  ...bySign('dot', '01000100 1x0mmmmm 00000Unn nnnddddd', sve.dot(sve.ONE_BIT), dot),
  ...bySign('dot', '01000100 1x1xxxxx 00000Unn nnnddddd', sve.dotIndexed(GROUPS), dot),
  ['usdot', '01000100 100mmmmm 011110nn nnnddddd', ofBytes, mixed(dot, false), 'i8mm'],
  ['usdot', '01000100 101xxxxx 000110nn nnnddddd', sve.dotIndexed(WORD_GROUPS), mixed(dot, false), 'i8mm'],
  ['sudot', '01000100 101xxxxx 000111nn nnnddddd', sve.dotIndexed(WORD_GROUPS), mixed(dot, true), 'i8mm'],
  ['smmla', '01000101 000mmmmm 100110nn nnnddddd', ofBytes, matrix, 'i8mm'],
  ['usmmla', '01000101 100mmmmm 100110nn nnnddddd', ofBytes, mixed(matrix, false), 'i8mm'],
  ['ummla', '01000101 110mmmmm 100110nn nnnddddd', ofBytes, unsigned(matrix), 'i8mm'],
  // Bits
  ['and', '00000100 001mmmmm 001100nn nnnddddd', doublewords, logic('and')],
  ['orr', '00000100 011mmmmm 001100nn nnnddddd', doublewords, logic('or')],
  ['eor', '00000100 101mmmmm 001100nn nnnddddd', doublewords, logic('xor')],
  ['bic', '00000100 111mmmmm 001100nn nnnddddd', doublewords, logic('andNot')],
  ['orr', '00000100 xx011000 000gggmm mmmddddd', sve.binaryMerging, logic('or')],
  ['eor', '00000100 xx011001 000gggmm mmmddddd', sve.binaryMerging, logic('xor')],
  ['and', '00000100 xx011010 000gggmm mmmddddd', sve.binaryMerging, logic('and')],
  ['bic', '00000100 xx011011 000gggmm mmmddddd', sve.binaryMerging, logic('andNot')],
  ['orr', '00000101 000000kk kkkkkkkk kkkddddd', masked, logic('or')],
  ['eor', '00000101 010000kk kkkkkkkk kkkddddd', masked, logic('xor')],
  ['and', '00000101 100000kk kkkkkkkk kkkddddd', masked, logic('and')],
  ['cls', '00000100 xx011000 101gggnn nnnddddd', sve.unaryMerging, does('leadingSigns')],
  ['clz', '00000100 xx011001 101gggnn nnnddddd', sve.unaryMerging, does('leadingZeros')],
  ['cnt', '00000100 xx011010 101gggnn nnnddddd', sve.unaryMerging, does('countOnes')],
  ['cnot', '00000100 xx011011 101gggnn nnnddddd', sve.unaryMerging, does('isZero')],
  ['not', '00000100 xx011110 101gggnn nnnddddd', sve.unaryMerging, logic('not')],
  ...bySign('xtb', '00000100 xx01000U 101gggnn nnnddddd', unaryAbove(8), does('extend', { fromBits: 8 })),
  ...bySign('xth', '00000100 xx01001U 101gggnn nnnddddd', unaryAbove(16), does('extend', { fromBits: 16 })),
  ...bySign('xtw', '00000100 xx01010U 101gggnn nnnddddd', unaryAbove(32), does('extend', { fromBits: 32 })),
  ['revb', '00000101 xx100100 100gggnn nnnddddd', unaryAbove(8), does('reverse', { pieceBits: 8 })],
  ['revh', '00000101 xx100101 100gggnn nnnddddd', unaryAbove(16), does('reverse', { pieceBits: 16 })],
  ['revw', '00000101 xx100110 100gggnn nnnddddd', unaryAbove(32), does('reverse', { pieceBits: 32 })],
  ['rbit', '00000101 xx100111 100gggnn nnnddddd', sve.unaryMerging, does('reverseBits')],
  // Shift
  ...shifts('asr', '00', false, (operation) => operation),
  ...shifts('lsr', '01', false, unsigned),
  ...shifts('lsl', '11', true, (operation) => unsigned(operation, true)),
  ['asrd', '00000100 xx000100 100gggxx xxxddddd', sve.shiftRightMerging, does('divideByPower')],
];

// prettier-ignore
const ofSve2 = (): Row[] => [
  // Add and subtract
  ...bySign('hadd', '01000100 xx01000U 100gggmm mmmddddd', sve.binaryMerging, does('halve')),
  ...bySign('hsub', '01000100 xx01001U 100gggmm mmmddddd', sve.binaryMerging, does('halve', subtracts)),
  ...bySign('rhadd', '01000100 xx01010U 100gggmm mmmddddd', sve.binaryMerging, does('halve', rounds)),
  ...bySign('hsubr', '01000100 xx01011U 100gggmm mmmddddd', sve.reversedMerging, does('halve', subtracts)),
  ...bySign('aba', '01000101 xx0mmmmm 11111Unn nnnddddd', sve.binary, does('difference', accumulates)),
  ...byPart(bySign, 'addl', '01000101 xx0mmmmm 0000UTnn nnnddddd', 'long', add),
  ...byPart(bySign, 'subl', '01000101 xx0mmmmm 0001UTnn nnnddddd', 'long', subtract),
  ...byPart(bySign, 'abdl', '01000101 xx0mmmmm 0011UTnn nnnddddd', 'long', does('difference')),
  ...byPart(bySign, 'abal', '01000101 xx0mmmmm 1100UTnn nnnddddd', 'long', does('difference', accumulates)),
  ...byPart(bySign, 'addw', '01000101 xx0mmmmm 0100UTnn nnnddddd', 'wide', add),
  ...byPart(bySign, 'subw', '01000101 xx0mmmmm 0101UTnn nnnddddd', 'wide', subtract),
  ['saddlbt', '01000101 xx0mmmmm 100000nn nnnddddd', sve.longBottomTop, add],
  ['ssublbt', '01000101 xx0mmmmm 100010nn nnnddddd', sve.longBottomTop, subtract],
  ['ssubltb', '01000101 xx0mmmmm 100011nn nnnddddd', sve.longTopBottom, subtract],
  ...byPart(single, 'addhn', '01000101 xx1mmmmm 01100Tnn nnnddddd', 'narrowBinary', does('highHalf')),
  ...byPart(single, 'raddhn', '01000101 xx1mmmmm 01101Tnn nnnddddd', 'narrowBinary', does('highHalf', rounds)),
  ...byPart(single, 'subhn', '01000101 xx1mmmmm 01110Tnn nnnddddd', 'narrowBinary', does('highHalf', subtracts)),
  ...byPart(single, 'rsubhn', '01000101 xx1mmmmm 01111Tnn nnnddddd', 'narrowBinary', does('highHalf', subtracts, rounds)),
  ['adclb', '01000101 0x0mmmmm 110100nn nnnddddd', sve.binaryOf(sve.ONE_BIT), does('addCarry', accumulates, { parity: 0 })],
  ['adclt', '01000101 0x0mmmmm 110101nn nnnddddd', sve.binaryOf(sve.ONE_BIT), does('addCarry', accumulates, { parity: 1 })],
  ['sbclb', '01000101 1x0mmmmm 110100nn nnnddddd', sve.binaryOf(sve.ONE_BIT), does('addCarry', accumulates, subtracts, { parity: 0 })],
  ['sbclt', '01000101 1x0mmmmm 110101nn nnnddddd', sve.binaryOf(sve.ONE_BIT), does('addCarry', accumulates, subtracts, { parity: 1 })],
  ['cadd', '01000101 xx000000 11011rmm mmmddddd', sve.complexAdd, add],
  // Pairs of lanes
  ['addp', '01000100 xx010001 101gggmm mmmddddd', sve.pairsMerging, add],
  ...bySign('maxp', '01000100 xx01010U 101gggmm mmmddddd', sve.pairsMerging, does('maximum')),
  ...bySign('minp', '01000100 xx01011U 101gggmm mmmddddd', sve.pairsMerging, does('minimum')),
  ...bySign('adalp', '01000100 xx00010U 101gggnn nnnddddd', sve.adjacentMerging, does('sum', accumulates)),
  // Multiply
  ['mul', '00000100 xx1mmmmm 011000nn nnnddddd', sve.binary, multiply],
  ['mul', '01000100 xx1xxxxx 111110nn nnnddddd', sve.indexed, multiply],
  ['mla', '01000100 xx1xxxxx 000010nn nnnddddd', sve.indexed, multiplyAdd],
  ['mls', '01000100 xx1xxxxx 000011nn nnnddddd', sve.indexed, multiplySubtract],
  ...bySign('mulh', '00000100 xx1mmmmm 01101Unn nnnddddd', sve.binary, does('topProduct')),
  ...byPart(bySign, 'mull', '01000101 xx0mmmmm 0111UTnn nnnddddd', 'long', multiply),
  ...byPart(bySign, 'mlal', '01000100 xx0mmmmm 0100UTnn nnnddddd', 'long', multiplyAdd),
  ...byPart(bySign, 'mlsl', '01000100 xx0mmmmm 0101UTnn nnnddddd', 'long', multiplySubtract),
  ...byPart(bySign, 'mull', '01000100 1x1xxxxx 110UxTnn nnnddddd', 'longIndexed', multiply),
  ...byPart(bySign, 'mlal', '01000100 1x1xxxxx 100UxTnn nnnddddd', 'longIndexed', multiplyAdd),
  ...byPart(bySign, 'mlsl', '01000100 1x1xxxxx 101UxTnn nnnddddd', 'longIndexed', multiplySubtract),
  ['cmla', '01000100 xx0mmmmm 0010rrnn nnnddddd', sve.complexMultiply, multiplyAdd],
  ['cmla', '01000100 1x1xxxxx 0110rrnn nnnddddd', sve.complexIndexed, multiplyAdd],
  ['cdot', '01000100 1x0mmmmm 0001rrnn nnnddddd', sve.dot(sve.ONE_BIT, sve.anyRotation), does('complexDot', accumulates)],
  ['cdot', '01000100 1x1xxxxx 0100rrnn nnnddddd', sve.dotIndexed(GROUPS, sve.anyRotation), does('complexDot', accumulates)],
  ['pmul', '00000100 001mmmmm 011001nn nnnddddd', bytes, unsigned(does('polynomial'))],
  // The products of 128 bits belong to the AES extension.
  ['pmullb', '01000101 xx0mmmmm 011010nn nnnddddd', sharing(sized(sve.bottom.long, 8, 32), '00'), unsigned(does('polynomial'))],
  ['pmullt', '01000101 xx0mmmmm 011011nn nnnddddd', sharing(sized(sve.top.long, 8, 32), '00'), unsigned(does('polynomial'))],
  ['urecpe', '01000100 xx000000 101gggnn nnnddddd', sized(sve.unaryMerging, 32), unsigned(does('reciprocal'))],
  ['ursqrte', '01000100 xx000001 101gggnn nnnddddd', sized(sve.unaryMerging, 32), unsigned(does('reciprocalRoot'))],
  // Bits
  ['eor3', '00000100 001mmmmm 001110aa aaaddddd', sve.ternary, logic('xorBoth')],
  ['bcax', '00000100 011mmmmm 001110aa aaaddddd', sve.ternary, logic('xorCleared')],
  ['bsl', '00000100 001mmmmm 001111aa aaaddddd', sve.ternary, logic('select')],
  ['bsl1n', '00000100 011mmmmm 001111aa aaaddddd', sve.ternary, logic('selectNotFirst')],
  ['bsl2n', '00000100 101mmmmm 001111aa aaaddddd', sve.ternary, logic('selectNotSecond')],
  ['nbsl', '00000100 111mmmmm 001111aa aaaddddd', sve.ternary, logic('notSelect')],
  ['xar', '00000100 xx1xxxxx 001101mm mmmddddd', sve.rotated, does('rotateXor')],
  ['rax1', '01000101 001mmmmm 111101nn nnnddddd', doublewords, does('xorRotated'), 'sha3'],
  ['eorbt', '01000101 xx0mmmmm 100100nn nnnddddd', sve.binary, does('xorAlternate', accumulates, { parity: 0 })],
  ['eortb', '01000101 xx0mmmmm 100101nn nnnddddd', sve.binary, does('xorAlternate', accumulates, { parity: 1 })],
  ['bext', '01000101 xx0mmmmm 101100nn nnnddddd', sve.binary, unsigned(does('gatherBits')), 'bitperm'],
  ['bdep', '01000101 xx0mmmmm 101101nn nnnddddd', sve.binary, unsigned(does('scatterBits')), 'bitperm'],
  ['bgrp', '01000101 xx0mmmmm 101110nn nnnddddd', sve.binary, unsigned(does('groupBits')), 'bitperm'],
  ['histseg', '01000101 001mmmmm 101000nn nnnddddd', bytes, unsigned(does('countMatches'))],
  // Shift
  ...bySign('rshl', '01000100 xx00001U 100gggmm mmmddddd', sve.binaryMerging, does('shiftByLane', rounds)),
  ...bySign('rshlr', '01000100 xx00011U 100gggmm mmmddddd', sve.reversedMerging, does('shiftByLane', rounds)),
  ...bySign('rshr', '00000100 xx00110U 100gggxx xxxddddd', sve.shiftRightMerging, does('shiftDown', rounds)),
  ...bySign('sra', '01000101 xx0xxxxx 11100Unn nnnddddd', sve.shiftRight, does('shiftDown', accumulates)),
  ...bySign('rsra', '01000101 xx0xxxxx 11101Unn nnnddddd', sve.shiftRight, does('shiftDown', rounds, accumulates)),
  ['sri', '01000101 xx0xxxxx 111100nn nnnddddd', sve.shiftRight, unsigned(does('insertDown', accumulates, refusesPrefix))],
  ['sli', '01000101 xx0xxxxx 111101nn nnnddddd', sve.shiftLeft, does('insertUp', accumulates, refusesPrefix)],
  ...byPart(bySign, 'shll', '01000101 0x0xxxxx 1010UTnn nnnddddd', 'longShift', does('shiftUp')),
  ...byPart(single, 'shrn', '01000101 0x1xxxxx 00010Tnn nnnddddd', 'narrowShift', unsigned(does('shiftDown'), true)),
  ...byPart(single, 'rshrn', '01000101 0x1xxxxx 00011Tnn nnnddddd', 'narrowShift', unsigned(does('shiftDown', rounds), true)),
];

export const sveRows = (): Row[] => [...needing('sve', ofSve()), ...needing('sve2', ofSve2())];
