// The cases whose QEMU results `npm run test:oracle` records as hashes, and `npm test` replays.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { misreadsTopBit } from '../../bench/qemu/faults.js';
import { encode } from '../../codegen/isa/decoder.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { fixedBits, SATURATING_ROWS, saturatingForms } from '../../codegen/isa/table.js';
import { randomCases } from '../../runtime/checking/cases.js';
import { Random } from '../../runtime/checking/random.js';
import { zOf } from '../../runtime/checking/state.js';
import { fixturePath } from './processes.js';

export const fixtureText = (name) => readFileSync(fixturePath(name), 'utf8');
export const fixtureRows = (name) =>
  fixtureText(name)
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'));

export function* oracleCases(form, seed, casesPerLength) {
  for (const vl of VECTOR_LENGTHS) {
    for (const each of randomCases(form, vl, casesPerLength, seed)) {
      // These inputs meet a fault of QEMU. The edge cases check them against the architecture instead.
      if (misreadsTopBit(form, vl)) {
        const source = zOf(each.before, each.instruction.n);
        for (let top = 7; top < source.length; top += 8) source[top] &= 0x7f;
      }
      yield { ...each, vl };
    }
  }
}

export const recordedCases = (form) => oracleCases(form, 'recorded', 2);

export function digest(pieces) {
  const hash = createHash('sha1');
  for (const piece of pieces) hash.update(piece);
  return hash.digest('hex').slice(0, 16);
}

export const digestStates = (states) => digest(states.flatMap(({ z, p, qc }) => [z, p, qc ? '1' : '0']));

/** Words that show every value of every field of every form. */
export function everyFieldValue() {
  const random = new Random('fields');
  const fields = [...'dnmgikrt'];
  return saturatingForms().flatMap((form) =>
    fields.flatMap((field) =>
      Array.from({ length: form.fields[field].length ? 2 ** form.fields[field].length : 0 }, (_, value) => {
        const others = Object.fromEntries(fields.map((name) => [name, random.below(512)]));
        return encode(form, { ...others, [field]: value });
      }),
    ),
  );
}

/** Every value of bits 31 to 10 in the parts of the encoding space where the family lies. */
export function encodingSweep() {
  const random = new Random('sweep');
  const topBytes = new Set(
    SATURATING_ROWS.flatMap(([, pattern]) =>
      ['0', '1'].map((q) => fixedBits(pattern.replace('x', pattern[1] === 'x' ? q : 'x')).value >>> 24),
    ),
  );
  return [...topBytes]
    .sort((a, b) => a - b)
    .flatMap((top) =>
      Array.from({ length: 1 << 14 }, (_, middle) => ((top << 24) | (middle << 10) | random.below(1024)) >>> 0),
    );
}
