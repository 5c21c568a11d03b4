// The SVE instructions that fill, move or reduce lanes.
import * as moves from '../formats/sve-moves.js';
import * as sve from '../formats/sve.js';
import { general } from '../operands/general.js';
import type { RegisterOperand } from '../operands/operand.js';
import { scalar, z } from '../operands/vector.js';
import { accumulates, does, refusesPrefix, unsigned } from '../operations.js';
import type { Format, RegisterField, Row } from '../types.js';
import { bySign, needing } from './pairs.js';

const move = does('move');
const across = moves.across(scalar);
const inDoubleword = (field: RegisterField): RegisterOperand => scalar(field, 64);

/** ZIP, UZP and TRN. `ooo` in the pattern tells them apart. */
export const weaving = (pattern: string, format: Format): Row[] =>
  Object.entries({ zip: 'zip', uzp: 'unzip', trn: 'transpose' } as const).flatMap(([stem, kind], index) =>
    [0, 1].map((part): Row => [
      stem + (part + 1),
      pattern.replace('ooo', (2 * index + part).toString(2).padStart(3, '0')),
      format,
      kind === 'zip' ? does(kind, { half: part }) : does(kind, { parity: part }),
    ]),
  );

/** The lane after the last active one, and that lane itself. `B` in the pattern is 1 for the latter. */
const lasts = (stem: string, pattern: string, format: Format): Row[] =>
  [...'ab'].map((letter, bit) => [
    stem + letter,
    pattern.replace('B', `${bit}`),
    format,
    does('last', { isAfter: bit === 0 }),
  ]);

// prettier-ignore
export const sveMoveRows = (): Row[] => needing('sve', [
  // Fill
  ['dup', '00100101 xx111000 11xkkkkk kkkddddd', moves.setImmediate, move],
  ['dup', '00000101 xx100000 001110nn nnnddddd', moves.setGeneral, move],
  ['dup', '00000101 xx1xxxxx 001000nn nnnddddd', moves.setElement, does('broadcast')],
  ['dupm', '00000101 110000kk kkkkkkkk kkkddddd', moves.setMask, move],
  ['fdup', '00100101 xx111001 110kkkkk kkkddddd', moves.setFloat, move],
  ['cpy', '00000101 xx01gggg 00xkkkkk kkkddddd', moves.copyImmediate('z'), move],
  ['cpy', '00000101 xx01gggg 01xkkkkk kkkddddd', moves.copyImmediate('m'), move],
  ['cpy', '00000101 xx101000 101gggnn nnnddddd', moves.copyGeneral, move],
  ['cpy', '00000101 xx100000 100gggnn nnnddddd', moves.copyScalar, does('broadcast')],
  ['fcpy', '00000101 xx01gggg 110kkkkk kkkddddd', moves.copyFloat, move],
  ['sel', '00000101 xx1mmmmm 11ggggnn nnnddddd', moves.choosing, does('selectLanes')],
  ['index', '00000100 xx1jjjjj 010000kk kkkddddd', moves.sequence('k', 'j'), does('sequence')],
  ['index', '00000100 xx1kkkkk 010001nn nnnddddd', moves.sequence('n', 'k'), does('sequence')],
  ['index', '00000100 xx1mmmmm 010010kk kkkddddd', moves.sequence('k', 'm'), does('sequence')],
  ['index', '00000100 xx1mmmmm 010011nn nnnddddd', moves.sequence('n', 'm'), does('sequence')],
  ['adr', '00000100 xx1mmmmm 1010xxnn nnnddddd', moves.addresses, unsigned(does('addresses'))],
  // Permute
  ...weaving('00000101 xx1mmmmm 011ooonn nnnddddd', sve.binary),
  ['ext', '00000101 001jjjjj 000jjjmm mmmddddd', moves.window, does('ext')],
  ['ext', '00000101 011jjjjj 000jjjnn nnnddddd', moves.windowOfList, does('ext'), 'sve2'],
  ['tbl', '00000101 xx1mmmmm 001100nn nnnddddd', moves.table(1), does('table')],
  ['tbl', '00000101 xx1mmmmm 001010nn nnnddddd', moves.table(2), does('table'), 'sve2'],
  ['tbx', '00000101 xx1mmmmm 001011nn nnnddddd', sve.binary, does('table', accumulates, refusesPrefix), 'sve2'],
  ['rev', '00000101 xx111000 001110nn nnnddddd', moves.unary, does('rev')],
  ...bySign('unpklo', '00000101 xx1100U0 001110nn nnnddddd', moves.unpacking, does('unpack', { half: 0 })),
  ...bySign('unpkhi', '00000101 xx1100U1 001110nn nnnddddd', moves.unpacking, does('unpack', { half: 1 })),
  ['insr', '00000101 xx100100 001110mm mmmddddd', moves.shiftingIn(general), does('shiftIn', accumulates)],
  ['insr', '00000101 xx110100 001110mm mmmddddd', moves.shiftingIn(scalar), does('shiftIn', accumulates)],
  ['splice', '00000101 xx101100 100gggmm mmmddddd', moves.splice, does('splice')],
  ['splice', '00000101 xx101101 100gggnn nnnddddd', moves.spliceOfList, does('splice'), 'sve2'],
  ['compact', '00000101 1x100001 100gggnn nnnddddd', moves.compacting, does('compact')],
  ['histcnt', '01000101 1x1mmmmm 110gggnn nnnddddd', moves.counting, unsigned(does('histogram', refusesPrefix)), 'sve2'],
  // One value from many
  ...lasts('last', '00000101 xx10001B 100gggnn nnnddddd', across),
  ...lasts('last', '00000101 xx10000B 101gggnn nnnddddd', moves.across(general)),
  ...lasts('clast', '00000101 xx10100B 100gggmm mmmddddd', moves.acrossOrKept(z)),
  ...lasts('clast', '00000101 xx10101B 100gggmm mmmddddd', moves.acrossOrKept(scalar)),
  ...lasts('clast', '00000101 xx11000B 101gggmm mmmddddd', moves.acrossOrKept(general)),
  ['saddv', '00000100 xx000000 001gggnn nnnddddd', moves.across(inDoubleword, sve.NO_DOUBLEWORDS), does('reduce', { by: 'sum' })],
  ['uaddv', '00000100 xx000001 001gggnn nnnddddd', moves.across(inDoubleword), unsigned(does('reduce', { by: 'sum' }))],
  ...bySign('maxv', '00000100 xx00100U 001gggnn nnnddddd', across, does('reduce', { by: 'maximum' })),
  ...bySign('minv', '00000100 xx00101U 001gggnn nnnddddd', across, does('reduce', { by: 'minimum' })),
  ['orv', '00000100 xx011000 001gggnn nnnddddd', across, unsigned(does('reduce', { by: 'or' }))],
  ['eorv', '00000100 xx011001 001gggnn nnnddddd', across, unsigned(does('reduce', { by: 'xor' }))],
  ['andv', '00000100 xx011010 001gggnn nnnddddd', across, unsigned(does('reduce', { by: 'and' }))],
]);
