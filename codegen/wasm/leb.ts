// LEB128, in which WebAssembly writes its numbers: seven bits in a byte, the lowest first.

export function unsignedLeb(value: number): number[] {
  const bytes = [];
  for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

export function signedLeb(value: bigint): number[] {
  const bytes = [];
  if (BigInt.asIntN(32, value) === value) {
    // Most are small, and numbers are several times faster.
    let rest = Number(value);
    for (; rest > 0x3f || rest < -0x40; rest >>= 7) bytes.push((rest & 0x7f) | 0x80);
    bytes.push(rest & 0x7f);
    return bytes;
  }
  for (; value > 0x3fn || value < -0x40n; value >>= 7n) bytes.push(Number(value & 0x7fn) | 0x80);
  bytes.push(Number(value & 0x7fn));
  return bytes;
}
