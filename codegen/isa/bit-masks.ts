// The immediates of logical instructions.

/** The size of the element that a bit mask repeats, or 1 for a reserved code. */
export const maskPeriod = (code: number): number =>
  1 << Math.max(0, 31 - Math.clz32(((code >> 6) & 64) | (~code & 63)));

/** Thirteen bits that stand for a rotated run of ones, repeated to 64 bits. */
export function decodeMask(code: number): bigint | undefined {
  const period = maskPeriod(code);
  const ones = (code % period) + 1;
  const rotation = (code >> 6) % period;
  if (ones === period) return undefined;
  const run = (1n << BigInt(ones)) - 1n;
  return repeated(BigInt.asUintN(period, (run >> BigInt(rotation)) | (run << BigInt(period - rotation))), period);
}

export function repeated(element: bigint, bits: number): bigint {
  for (; bits < 64; bits *= 2) element |= element << BigInt(bits);
  return element;
}

export function encodeMask(value: bigint): number | undefined {
  const period = [2, 4, 8, 16, 32].find((size) => repeated(BigInt.asUintN(size, value), size) === value) ?? 64;
  const digits = BigInt.asUintN(period, value).toString(2).padStart(period, '0');
  const ones = digits.replaceAll('0', '').length;
  const rotation = (digits + digits).indexOf('1'.repeat(ones).padStart(period, '0'));
  if (ones % period === 0 || rotation < 0) return undefined;
  return ((period & 64) << 6) | (rotation << 6) | ((-2 * period) & 63) | (ones - 1);
}
