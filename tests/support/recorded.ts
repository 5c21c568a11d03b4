// The cases whose QEMU results `npm run test:oracle` records as hashes, and `npm test` replays.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { misplacesPredicate, misreadsTopBit, missesNearAddresses } from '../../bench/qemu/faults.js';
import { decodeInstruction, encode } from '../../codegen/isa/decoder.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { allForms, FIELDS, fixedBits, isInFamily, SATURATING_ROWS, saturatingForms } from '../../codegen/isa/table.js';
import { needsProgram, unpredictability } from '../../codegen/isa/uses.js';
import { disassemble } from '../../runtime/index.js';
import { randomCases } from '../../runtime/verification/cases.js';
import { Random } from '../../runtime/verification/random.js';
import { zOf } from '../../runtime/verification/state.js';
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

export function familyText(word) {
  const instruction = decodeInstruction(word);
  return instruction && isInFamily(instruction.form) ? disassemble(word) : '';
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

export const OTHER_FORMS = allForms().filter((form) => !isInFamily(form) && !form.isRare);
/** Those that `exec` takes. Branches and literals are checked in programs. */
export const OTHER_EXECUTABLE = OTHER_FORMS.filter((form) => !needsProgram(form));

/** Only SVE depends on the length for more than its zeros. */
export function* otherCases(form, seed, count) {
  for (const vl of form.isa === 'sve' ? VECTOR_LENGTHS.filter((each) => !misplacesPredicate(form, each)) : [128, 384])
    for (const each of randomCases(form, vl, form.isa === 'sve' ? count : 3 * count, seed)) {
      const {
        instruction: { n, m },
        before: { x },
      } = each;
      // This keeps clear of a fault of QEMU. sve.test.ts checks such addresses against the architecture.
      if (missesNearAddresses(form)) for (const register of [n, m]) x[register] &= ~7n;
      yield { ...each, vl };
    }
}

export const digestWholeStates = (states) =>
  digest(
    states.flatMap(({ z, p, qc, x, nzcv, fpcr, fpsr, memory }) => [
      z,
      p,
      `${qc} ${nzcv}${fpcr || fpsr ? ` ${fpcr} ${fpsr}` : ''}`,
      x,
      memory ?? '',
    ]),
  );

/** Words of each form outside the family, reserved ones among them. Fields are often 0, all ones, or equal to others. */
export function otherWords(perForm) {
  const random = new Random('other words');
  return OTHER_FORMS.flatMap((form) =>
    Array.from({ length: perForm * (form.isa === 'general' ? 8 : 1) }, () => {
      const shared = random.below(64);
      const value = () =>
        random.pick([0, -1, shared, shared, shared + 1, 7, 15, random.word(), random.word(), random.word()]);
      return encode(form, Object.fromEntries(FIELDS.map((field) => [field, value()])));
    }),
  );
}

/** Empty for a word that satlane does not know, and for the one kind that objdump calls undefined for being unpredictable. */
export function textAt(word, index) {
  const instruction = decodeInstruction(word);
  const isShown = instruction && !(instruction.form.mnemonic === 'ldpsw' && unpredictability(instruction));
  return isShown ? disassemble(word, { address: 4 * index }) : '';
}
