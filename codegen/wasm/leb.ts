// LEB128, in which WebAssembly writes its numbers: seven bits in a byte, the lowest first.

export function unsignedLeb(value: number): number[] {
  const bytes = [];
  for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

export function signedLeb(value: bigint): number[] {
  if (value < 0x40n && value >= 0n) return [Number(value)];
  const bytes = [];
  for (; value > 0x3fn || value < -0x40n; value >>= 7n) bytes.push(Number(value & 0x7fn) | 0x80);
  bytes.push(Number(value & 0x7fn));
  return bytes;
}
