import { SIZE_LETTER } from '../../codegen/isa/lanes.js';
import { registerOperands } from '../../codegen/isa/shapes.js';
import { formSyntax, operandSyntax } from '../../codegen/isa/syntax.js';
import { formsOfMnemonic } from '../../codegen/isa/table.js';
import type { Form, Operand, RegisterOperand } from '../../codegen/isa/types.js';
import { alternatives, describe } from '../errors/arguments.js';
import type { SatlaneError } from '../errors/error.js';
import { encodeOperands } from './fields.js';
import { didYouMean, isA64Mnemonic } from './mnemonics.js';
import { errorAt, type Span, splitAtCommas, splitHead, subSpan } from './span.js';
import { type Token, tokenOf } from './tokens.js';

/** These mnemonics also have forms on general registers. */
const ALSO_GENERAL = /^(abs|neg|[su]q(inc|dec)[hwdp])$/;

const arrangement = ({ lanes, bits, untyped }: RegisterOperand): string =>
  untyped ? '' : `.${lanes ?? ''}${SIZE_LETTER[bits]}`;

/** Apple's syntax moves the destination's arrangement, or for a scalar the element's size, onto the mnemonic. */
function appleSuffix(form: Form): string | undefined {
  const vector = registerOperands(form).find(({ bank }) => bank === 'v');
  return vector && arrangement(vector);
}

function accepts(operand: Operand, token: Token | undefined, isApple: boolean): boolean {
  if (operand.kind === 'pattern') return token?.span.text !== '';
  if (token?.kind !== 'register')
    return token?.kind === 'number' && !['register', 'governing', 'counted'].includes(operand.kind);
  const { letter, suffix, index } = token;
  if ((index !== undefined) !== (operand.kind === 'register' && operand.indexed === true)) return false;
  if (operand.kind === 'governing') return letter === 'p' && suffix === `/${operand.mode}`;
  if (operand.kind === 'counted') return letter === 'p' && ['', `.${SIZE_LETTER[operand.bits]}`].includes(suffix);
  if (operand.kind !== 'register') return false;
  if (operand.bank === 'scalar') return letter === SIZE_LETTER[operand.bits] && suffix === '';
  if (letter !== operand.bank) return false;
  // An element may also be written with its whole arrangement, as in v2.8h[3].
  const counts = operand.indexed && letter === 'v' ? [64 / operand.bits, 128 / operand.bits] : [];
  return (
    suffix === (isApple ? '' : arrangement(operand)) ||
    counts.some((lanes) => suffix === arrangement({ ...operand, lanes }))
  );
}

/** The position of the first token that is of the wrong kind, missing or surplus. Undefined when all fit. */
function firstMisfit({ operands }: Form, tokens: readonly Token[], isApple: boolean): number | undefined {
  const misfit = operands.findIndex((operand, place) => !accepts(operand, tokens[place], isApple));
  if (misfit >= 0) return misfit;
  const modifier = { shiftedByte: 'lsl', pattern: 'mul' }[operands[operands.length - 1].kind as string];
  const length = operands.length + Number(modifier !== undefined && tokens[operands.length]?.kind === modifier);
  return tokens.length > length ? length : undefined;
}

function misfitError(span: Span, forms: readonly Form[], tokens: readonly Token[], isApple: boolean): SatlaneError {
  const misfits = forms.map((form) => firstMisfit(form, tokens, isApple) ?? 0);
  const place = Math.max(...misfits);
  const nearest = forms.filter((_, index) => misfits[index] === place);
  const spell = (operand: Operand | undefined): string =>
    !operand
      ? 'the end of the instruction'
      : operand.kind === 'pattern'
        ? 'a pattern'
        : operandSyntax(operand).replace(/^#I$/, 'a number');
  const expected = alternatives([...new Set(nearest.map(({ operands }) => spell(operands[place])))]);
  const token = tokens[place]?.span;
  const found = token?.text ? `, not ${describe(token.text)}` : '';
  const example = nearest.length <= 3 ? ` (${nearest.map(formSyntax).join('; ')})` : '';
  return errorAt(token ?? subSpan(span, span.text.length), 'SYNTAX', `expected ${expected}${found}${example}`);
}

const notExecuted = (span: Span, what: string): SatlaneError =>
  errorAt(
    span,
    'UNSUPPORTED',
    `satlane does not execute ${what}: \`satlane list\` shows the instructions that it does`,
  );

/** The word of one instruction in GNU or Apple syntax. */
export function assembleInstruction(span: Span): number {
  const [head, operands] = splitHead(span);
  const [mnemonic] = head.split('.');
  const all = formsOfMnemonic(mnemonic);
  if (all.length === 0) {
    if (isA64Mnemonic(mnemonic)) throw notExecuted(span, describe(head));
    throw errorAt(span, 'SYNTAX', `expected an instruction, not ${describe(head)}${didYouMean(mnemonic)}`);
  }
  if (ALSO_GENERAL.test(mnemonic) && /^[xw](\d|zr)/i.test(operands.text))
    throw notExecuted(span, `${mnemonic} on general registers`);
  if (operands.text.includes('{')) throw notExecuted(span, `${mnemonic} on register lists`);
  const suffix = head.slice(mnemonic.length);
  const isApple = suffix !== '';
  const forms = isApple ? all.filter((form) => appleSuffix(form) === suffix) : all;
  if (forms.length === 0) {
    const valid = new Set(all.map((form) => mnemonic + (appleSuffix(form) ?? '')));
    throw errorAt(span, 'SYNTAX', `expected ${alternatives([...valid])}, not ${describe(head)}`);
  }
  const tokens = splitAtCommas(operands).map(tokenOf);
  const form = forms.find((each) => firstMisfit(each, tokens, isApple) === undefined);
  if (!form) throw misfitError(span, forms, tokens, isApple);
  return encodeOperands(form, tokens);
}
