// The SVE instructions that count lanes or bytes, apart from the saturating steps of vectors.
import { listed } from '../formats/format.js';
import * as sve from '../formats/sve.js';
import { LANE_SIZES, sizeField } from '../lanes.js';
import { general } from '../operands/general.js';
import { lengths, pattern } from '../operands/immediates.js';
import type { Operand } from '../operands/operand.js';
import { counted, governing, predicate } from '../operands/vector.js';
import { accumulates, does, setsFlags, unsigned, type Comparison, type Operation } from '../operations.js';
import { activeCount } from '../shapes.js';
import type { Format, Row } from '../types.js';
import { bySign, needing, single } from './pairs.js';

const [x, w] = [64, 32].map((bits) => general('d', bits));
const fixed = (...operands: Operand[]): Format => listed('sve', () => [['', ...operands]]);
const byPredicate = (operands: (count: Operand) => Operand[]): Format =>
  sve.sveFormat(sve.ALL, (bits) => operands(counted(bits)), activeCount);

const BY_PATTERN = [undefined, sve.halfwordPattern, sve.wordPattern, sve.doublewordPattern];
const saturating = { saturates: true };

/** INC or DEC, by a pattern for each size and by a predicate. `size` is that of the number that saturates. */
function steps(stem: string, down: number): Row[] {
  const direction = { subtracts: down === 1 };
  const wrapping = does('addCount', accumulates, direction);
  const signed = (size: number): Operation => does('addCount', accumulates, direction, saturating, { size });
  const byPattern = LANE_SIZES.flatMap((bits, index): Row[] => {
    const name = stem + 'bhwd'[index];
    const count = pattern(bits);
    const vector = BY_PATTERN[index];
    const word = (wide: number, code: string): string => `00000100 ${sizeField(bits)}1${wide}kkkk ${code}tt tttddddd`;
    return [
      [name, word(1, `11100${down}`), fixed(x, count), wrapping],
      ...(vector ? single(name, word(1, `11000${down}`), vector, does('sum', direction)) : []),
      ...bySign(`q${name}`, word(1, `1111${down}U`), fixed(x, count), signed(64)),
      [`sq${name}`, word(0, `1111${down}0`), fixed(x, w, count), signed(32)],
      [`uq${name}`, word(0, `1111${down}1`), fixed(w, count), unsigned(signed(32))],
    ];
  });
  // prettier-ignore
  return [
    ...byPattern,
    [`${stem}p`, `00100101 xx10110${down} 1000000g gggddddd`, sve.predicateCount, does('sum', direction)],
    [`${stem}p`, `00100101 xx10110${down} 1000100g gggddddd`, byPredicate((count) => [x, count]), wrapping],
    ...bySign(`q${stem}p`, `00100101 xx1010${down}U 1000110g gggddddd`, byPredicate((count) => [x, count]), signed(64)),
    [`sq${stem}p`, `00100101 xx1010${down}0 1000100g gggddddd`, byPredicate((count) => [x, count, w]), signed(32)],
    [`uq${stem}p`, `00100101 xx1010${down}1 1000100g gggddddd`, byPredicate((count) => [w, count]), unsigned(signed(32))],
  ];
}

const onStack = (bytes: number): Format => fixed(general('d', 64, true), general('n', 64, true), lengths(bytes));
const counters = sve.sveFormat(sve.ONE_BIT, (bits) => [general('n', bits), general('m', bits)]);
const terminates = (test: Comparison): Operation => does('terminate', setsFlags, { readsFlags: true, test });

// prettier-ignore
export const sveCountRows = (): Row[] => needing('sve', [
  ...steps('inc', 0),
  ...steps('dec', 1),
  ...LANE_SIZES.map((bits, index): Row =>
    [`cnt${'bhwd'[index]}`, `00000100 ${sizeField(bits)}10kkkk 111000tt tttddddd`, fixed(x, pattern(bits)), does('addCount')]),
  ['cntp', '00100101 xx100000 10gggg0n nnnddddd', sve.sveFormat(sve.ALL, (bits) => [x, governing(), predicate('n', bits)]), does('countActive')],
  ['addvl', '00000100 001nnnnn 01010kkk kkkddddd', onStack(16), does('addCount')],
  ['addpl', '00000100 011nnnnn 01010kkk kkkddddd', onStack(2), does('addCount')],
  ['rdvl', '00000100 10111111 01010kkk kkkddddd', fixed(x, lengths(16)), does('addCount')],
  ['ctermeq', '00100101 1x1mmmmm 001000nn nnn00000', counters, terminates('eq')],
  ['ctermne', '00100101 1x1mmmmm 001000nn nnn10000', counters, terminates('ne')],
]);
