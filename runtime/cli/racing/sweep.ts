// Makes inputs on which a chosen share of lanes saturates, for any code. It tries a few kinds of sample, and mixes
// the one that saturates least with the one that saturates most, at random places.

import { SatlaneError } from '../../errors/error.js';
import { arrayOfBits, type ElementType } from '../../notation/elements.js';
import { Random } from '../../verification/random.js';
import type { Subject } from './subjects.js';

/** The element of an input, given a coin that all inputs share and some noise from 0 to 1. */
type SampleKind = (element: ElementType, input: number, heads: boolean, noise: number) => bigint;

const largest = ({ bits, signed }: ElementType): bigint => (1n << BigInt(bits - Number(signed))) - 1n;
const least = ({ bits, signed }: ElementType): bigint => (signed ? -(1n << BigInt(bits - 1)) : 0n);
const small = ({ bits }: ElementType, noise: number): bigint => BigInt(Math.floor(noise * 2 ** (bits / 2 - 2)));
const extreme = (element: ElementType, isHigh: boolean, noise: number): bigint =>
  isHigh ? largest(element) - small(element, noise) : least(element) + small(element, noise);

const KINDS: readonly SampleKind[] = [
  (element, _, heads, noise) => small(element, noise) * (heads && element.signed ? -1n : 1n),
  (element, input, _, noise) => small(element, noise + (input === 0 ? 1 : 0)),
  () => 0n,
  (element, _, heads, noise) => extreme(element, heads || !element.signed, noise),
  (element, input, heads, noise) => extreme(element, (input === 0) === (heads && element.signed), noise),
  least,
];

/** The shares of elements that are loud. */
const LOUD_SHARES = [0, 0.02, 0.1, 0.25, 0.5, 0.75, 0.9, 1];

function fill({ samples }: Subject, quiet: SampleKind, loud: SampleKind, share: number): void {
  samples.forEach(({ bytes, element }, input) => {
    const places = new Random('places');
    const noise = new Random(`noise ${input}`);
    const sampleAt = (): bigint =>
      (places.word() < share * 2 ** 32 ? loud : quiet)(element, input, places.below(2) === 1, noise.word() / 2 ** 32);
    bytes.set(arrayOfBits(Math.floor((8 * bytes.length) / element.bits), element, sampleAt));
  });
}

/** Fills the subject's samples anew before each item, which is the share of lanes that then saturates. */
export function* sweep(subject: Subject): Generator<number> {
  if (subject.samples.length === 0)
    throw new SatlaneError(
      'ARGUMENT',
      '--sweep needs samples to choose: a vector that the code reads and --set leaves alone, or an array such as random:i16:65536',
    );
  const shareWith = (quiet: SampleKind, loud: SampleKind, share: number): number => {
    fill(subject, quiet, loud, share);
    const { lanes, saturated } = subject.saturation();
    return saturated / (lanes || 1);
  };
  const shares = KINDS.map((kind) => shareWith(kind, kind, 0));
  const quiet = shares.indexOf(Math.min(...shares));
  const loud = shares.indexOf(Math.max(...shares));
  if (quiet === loud)
    throw new SatlaneError(
      'ARGUMENT',
      `there is nothing to sweep: ${(100 * shares[0]).toFixed(0)}% of lanes saturate on quiet and on loud samples alike`,
    );
  for (const share of LOUD_SHARES) yield shareWith(KINDS[quiet], KINDS[loud], share);
}
