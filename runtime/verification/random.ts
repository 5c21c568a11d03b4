/** A seeded xorshift generator, so that a failing case can be repeated. */
export class Random {
  private state: number;

  /** Seeds that differ in one letter give unrelated sequences. */
  constructor(seed: string) {
    this.state =
      [...seed].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193), 0x811c9dc5) || 1;
  }

  word(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.imul(this.state, 0x9e3779b1) >>> 0;
  }

  below(limit: number): number {
    return Math.floor((this.word() / 2 ** 32) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  fill<Target extends ArrayBufferView>(target: Target): Target {
    const bytes = new Uint8Array(target.buffer, target.byteOffset, target.byteLength);
    for (let at = 0; at < bytes.length; at++) bytes[at] = this.word() >>> 24;
    return target;
  }

  /** A lane value that is often at a bound, at a rounding tie, or a shift count near the lane size. */
  edgeValue(bits: number): bigint {
    const any = (): bigint => BigInt.asIntN(64, (BigInt(this.word()) << 32n) | BigInt(this.word()));
    const near = BigInt(this.pick([0, 0, 0, -1, -1, 1, -2, 2]));
    switch (this.below(8)) {
      case 0:
      case 1:
        return (1n << BigInt(bits - 1)) + near;
      case 2:
        return near;
      case 3:
        return (this.pick([1n, -1n]) << BigInt(this.pick([bits - 2, bits / 2, bits / 2 - 1, this.below(bits)]))) + near;
      case 4:
        return BigInt(this.below(2 * bits + 5) - bits - 2);
      case 5:
        return any() >> BigInt(64 - bits + this.below(bits));
      default:
        return any();
    }
  }
}
