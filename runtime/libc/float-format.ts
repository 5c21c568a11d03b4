// The digits of `%f`, `%e`, `%g` and `%a`, from the exact value and with one rounding.

import {
  lengthOf,
  precisionOf,
  quotient,
  roundToUnit,
  whole,
  type Precision,
  type Real,
  type RoundingMode,
  type Unpacked,
} from '../reference/float/numbers.js';

export interface FloatStyle {
  /** In lower case. */
  readonly letter: string;
  readonly precision: number | undefined;
  /** The flag `#`. */
  readonly keepsPoint: boolean;
  readonly mode: RoundingMode;
}

/** No lane holds one, so its size is none of a format's. */
export const LONG_DOUBLE = { ...precisionOf('f64'), bits: 128, fractionBits: 112, bias: 16383 } as unknown as Precision;

/** The digits of the value times a power of ten, as a whole number. */
function scaledDigits({ significand, exponent }: Real, power: number, mode: RoundingMode): string {
  const scale = 10n ** BigInt(Math.abs(power));
  const scaled =
    power >= 0
      ? whole(significand * scale, exponent)
      : quotient(whole(significand << BigInt(Math.max(exponent, 0)), Math.min(exponent, 0)), whole(scale));
  return String(roundToUnit(scaled, 0, mode).count).replace('-', '');
}

/** `count` significant digits, and the power of ten of the first. */
function leadingDigits(value: Real, count: number, mode: RoundingMode): [digits: string, power: number] {
  if (value.significand === 0n) return ['0'.repeat(count), 0];
  // This is the right power, or one too small. Rounding up may add one more.
  for (let power = Math.floor((lengthOf(value.significand) + value.exponent - 1) * Math.log10(2)); ; power++) {
    const digits = scaledDigits(value, count - 1 - power, mode);
    if (digits.length <= count) return [digits, power];
  }
}

const signed = (power: number, width: number): string =>
  (power < 0 ? '-' : '+') + String(Math.abs(power)).padStart(width, '0');

/** Without its sign, and without the `0x` of `%a`. */
export function finiteText(value: Unpacked, { letter, precision, keepsPoint, mode }: FloatStyle): string {
  const dropsZeros = letter === 'g' ? !keepsPoint : letter === 'a' && precision === undefined;
  const withPoint = (digits: string, places: number): string => {
    const padded = digits.padStart(places + 1, '0');
    const fraction = padded.slice(padded.length - places);
    const kept = dropsZeros ? fraction.replace(/(?<!0)0+$/, '') : fraction;
    return padded.slice(0, padded.length - places) + (kept || keepsPoint ? '.' : '') + kept;
  };
  if (letter === 'a') {
    const { fractionBits } = value.precision;
    const places = precision ?? fractionBits / 4;
    const power = value.significand === 0n ? 0 : value.exponent + fractionBits;
    return `${withPoint(
      roundToUnit(value, power - 4 * places, mode)
        .count.toString(16)
        .replace('-', ''),
      places,
    )}p${signed(power, 1)}`;
  }
  const places = precision ?? 6;
  if (letter === 'f') return withPoint(scaledDigits(value, places, mode), places);
  const count = letter === 'e' ? places + 1 : places || 1;
  const [digits, power] = leadingDigits(value, count, mode);
  return letter === 'g' && power >= -4 && power < count
    ? withPoint(digits, count - 1 - power)
    : `${withPoint(digits, count - 1)}e${signed(power, 2)}`;
}
