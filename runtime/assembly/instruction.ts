// From the text of one instruction to its word.
import { once } from '../../codegen/caches.js';
import { encode } from '../../codegen/isa/decoder.js';
import type { Encoder } from '../../codegen/isa/operands/operand.js';
import { alternatives, isNumber, OperandError, type Token } from '../../codegen/isa/operands/tokens.js';
import { commonSpellingsOf, familySpellingsOf, spellingsOf, type FormSpelling } from '../../codegen/isa/spellings.js';
import { formSyntax } from '../../codegen/isa/syntax.js';
import type { Operand, Spelling } from '../../codegen/isa/types.js';
import { extensionOfMnemonic } from '../decode/extensions.js';
import { describe } from '../errors/arguments.js';
import type { SatlaneError } from '../errors/error.js';
import { didYouMean, isA64Mnemonic } from './mnemonics.js';
import { errorAt, splitHead, subSpan, type Span } from './span.js';
import { tokensOf, type Names } from './tokens.js';

/** Where an instruction stands in its source. */
export interface Surroundings extends Names, Pick<Encoder, 'address' | 'resolve'> {}

const ALONE: Surroundings = {
  lookUp: () => undefined,
  register: () => undefined,
  address: 0n,
  resolve(token) {
    if (isNumber(token)) return token.value;
    throw new OperandError(
      token,
      `the address of ${describe(token.text)} is not known here: \`load\` links whole programs`,
    );
  },
};

/** Apple's syntax moves the arrangement of the first vector, or the size of its element, onto the mnemonic. */
function appleSuffix({ operands }: Spelling): string | undefined {
  for (const operand of operands) if (operand.kind === 'register' && operand.bank === 'v') return operand.suffix;
  return undefined;
}

/** The tokens of each operand, as far as they are of the right kinds, and where that ends. */
function fit({ operands }: Spelling, tokens: readonly Token[]): { taken: Token[][]; end: number } {
  const taken: Token[][] = [];
  let end = 0;
  for (const operand of operands) {
    const count = operand.match(tokens, end);
    if (count === undefined) break;
    taken.push(tokens.slice(end, (end += count)));
  }
  return { taken, end };
}

function misfitError(operands: Span, spellings: readonly Spelling[], tokens: readonly Token[]): SatlaneError {
  const fits = spellings.map((spelling) => ({ spelling, ...fit(spelling, tokens) }));
  const farthest = Math.max(...fits.map(({ end }) => end));
  const nearest = fits.filter(({ end }) => end === farthest);
  const spell = (operand: Operand | undefined): string =>
    !operand
      ? 'the end of the instruction'
      : operand.kind === 'pattern'
        ? 'a pattern'
        : operand.syntax.replace(/^#I$/, 'a number');
  const expected = alternatives([
    ...new Set(nearest.map(({ spelling, taken }) => spell(spelling.operands[taken.length]))),
  ]);
  const token = tokens[farthest] as Token | undefined;
  const found = token?.text ? `, not ${describe(token.text)}` : '';
  const example = nearest.length <= 3 ? ` (${nearest.map(({ spelling }) => formSyntax(spelling)).join('; ')})` : '';
  return errorAt(
    subSpan(operands, token?.start ?? operands.text.length),
    'SYNTAX',
    `expected ${expected}${found}${example}`,
  );
}

const notExecuted = (span: Span, what: string, extension?: string): SatlaneError =>
  errorAt(
    span,
    'UNSUPPORTED',
    `satlane does not execute ${what}${extension ? `, of ${extension}` : ''}: \`satlane list\` shows the instructions that it does`,
    extension ?? what,
  );

/** Apple's syntax puts the arrangement on the mnemonic, which leaves its vectors bare: `add.4s v0, v1, v2`. */
function candidates(span: Span, head: string): { spellings: readonly FormSpelling[]; hasBareVectors: boolean } {
  const [mnemonic] = head.split('.');
  if (spellingsOf(head).length > 0) return { spellings: spellingsOf(head), hasBareVectors: false };
  const all = spellingsOf(mnemonic);
  if (all.length === 0) {
    if (isA64Mnemonic(mnemonic)) throw notExecuted(span, describe(head), extensionOfMnemonic(mnemonic));
    if (/^v[a-z]+\d?(\.[isufp]?\d+)+$/.test(head))
      throw errorAt(
        span,
        'UNSUPPORTED',
        `${describe(head)} is AArch32 NEON, and satlane runs A64: build the code for AArch64`,
      );
    throw errorAt(span, 'SYNTAX', `expected an instruction, not ${describe(head)}${didYouMean(head)}`);
  }
  const spellings = all.filter((spelling) => mnemonic + appleSuffix(spelling) === head);
  if (spellings.length > 0) return { spellings, hasBareVectors: true };
  const valid =
    mnemonic === 'b'
      ? ['a condition after b.']
      : new Set(all.map((spelling) => mnemonic + (appleSuffix(spelling) ?? '')));
  throw errorAt(span, 'SYNTAX', `expected ${alternatives([...valid])}, not ${describe(head)}`);
}

/** Forms that share a mnemonic with ours, or need what no loader here gives. */
const OTHER_FORMS: readonly (readonly [text: RegExp, how: string, extension?: string])[] = [
  [/^(abs|cnt|[su]m(ax|in))\s+[xw](\d|zr)/, 'on general registers', 'CSSC'],
  [/^m(rs|sr)\s(?!.*\b(svcr\w*|tpidr2?_el0)\b)/, 'of this system register'],
  [/^(zero\s+za\.|luti\d\s+\{[^,}]*,\s*z\d+\.\w\s*[,}]|movt\s.*\bz\d)/, 'in this form', 'SME2.1 or later'],
  [/^(?!mov|ld|st)\w+\s+za\d*\.h|^f\w+\s+za.*\.b\b/, 'on these sizes', 'SME2.1 or later'],
  [/^(fcvtl?\s+\{|f(mul|scale)\s+\{|f(cvtn?|dot)\s.*z\d+\.b\b)/, 'in this form', 'SME2.1, FP8 or later'],
  [/^(zip|uzp|trn)[12]\s+z\d+\.q/, 'on lanes of 128 bits', 'F64MM'],
  [/:(tp|dtp|tls|gottp|prel_g|abs_g\d_s)\w*:/, 'with this relocation'],
];

/** Where several spellings fit, the first whose values do wins. Where none does, gives the first complaint, if any. */
function firstEncoding(
  spellings: readonly FormSpelling[],
  tokens: readonly Token[],
  surroundings: Surroundings,
): number | OperandError | undefined {
  let failure: OperandError | undefined;
  for (const spelling of spellings) {
    const { taken, end } = fit(spelling, tokens);
    if (taken.length < spelling.operands.length || end < tokens.length) continue;
    const { address, resolve } = surroundings;
    const { form, rule } = spelling;
    const into: Encoder = { fields: {}, widthOf: (field) => form.fields[field].length, address, resolve };
    try {
      spelling.operands.forEach((operand, index) => operand.encode(taken[index], into));
      return encode(form, { ...into.fields, ...rule?.implies?.(into.fields, form) });
    } catch (error) {
      if (!(error instanceof OperandError)) throw error;
      failure ??= error;
    }
  }
  return failure;
}

/** The word of one instruction in GNU or Apple syntax. */
export function assembleInstruction(span: Span, surroundings: Surroundings = ALONE): number {
  const [head, operands] = splitHead(span);
  const plainTokens = once(() => tokensOf(operands.text, surroundings, false));
  // Each of these needs more of the table to be made than the one before.
  for (const likely of [familySpellingsOf, commonSpellingsOf]) {
    const tried = likely(head);
    const quick = tried.length > 0 && firstEncoding(tried, plainTokens(), surroundings);
    if (typeof quick === 'number') return quick;
  }
  const { spellings, hasBareVectors } = candidates(span, head);
  const tokens = tokensOf(operands.text, surroundings, hasBareVectors);
  const found = firstEncoding(spellings, tokens, surroundings);
  if (typeof found === 'number') return found;
  const other = OTHER_FORMS.find(([pattern]) => pattern.test(span.text.toLowerCase()));
  if (other) throw notExecuted(span, `${head} ${other[1]}`, other[2]);
  throw found
    ? errorAt(subSpan(operands, found.token.start), 'SYNTAX', found.message)
    : misfitError(operands, spellings, tokens);
}
