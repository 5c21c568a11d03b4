// Loads, stores and moves take no view of their lanes. These get that of the code around them.

import type { Lanes, TracedStep } from 'satlane';
import { bytesOf, valuesOf } from '../lane-bytes.js';

export type FloatType = NonNullable<Lanes['float']>;
type Kind = FloatType | 'integer' | undefined;

const TRANSFER = /^(ld|st)/;
const MOVE = /^(mov|dup|sel|ins|ext|zip|uzp|trn)\w* [vz]/;
export const LETTERS = { f16: 'h', bf16: 'h', f32: 's', f64: 'd' };

/** The same for a register's V and Z, and undefined for one that is no vector. */
export const vectorOf = (name: string): string | undefined => /^(?:[vz](\d+)|(za))/.exec(name)?.slice(1).join('');

/** What each vector holds before each step, or with `isBackward` what it is read as after that. */
function kindsAround(steps: readonly TracedStep[], isBackward: boolean): Map<Lanes, Kind> {
  const found = new Map<Lanes, Kind>();
  const kinds = new Map<string | undefined, Kind>();
  for (const { text, sources, results } of isBackward ? steps.toReversed() : steps) {
    const [near, far] = (isBackward ? [results, sources] : [sources, results]).map((all) =>
      all.filter(({ name }) => vectorOf(name)),
    );
    for (const lanes of near) found.set(lanes, kinds.get(vectorOf(lanes.name)));
    const carried = MOVE.test(text) ? near.map((lanes) => found.get(lanes)).find(Boolean) : undefined;
    if (isBackward) for (const { name } of near) kinds.delete(vectorOf(name));
    for (const lanes of far) {
      const vector = vectorOf(lanes.name);
      const isNeutral = TRANSFER.test(text) || MOVE.test(text);
      const kind = isNeutral ? (carried ?? (isBackward ? kinds.get(vector) : undefined)) : (lanes.float ?? 'integer');
      kinds.set(vector, kind);
      found.set(lanes, kind);
    }
  }
  return found;
}

/** Lanes of another size are cut anew, unless the step's marks or a tile's shape count the old ones. */
function asFloats(lanes: Lanes, float: FloatType, mayCut: boolean): Lanes {
  const bits = Number(float.slice(-2));
  if (bits === lanes.bits) return { ...lanes, float };
  if (!mayCut || lanes.columns) return lanes;
  return {
    ...lanes,
    name: lanes.name.replace(/\w$/, LETTERS[float]),
    bits,
    float,
    values: valuesOf(bytesOf(lanes), bits),
  };
}

/** `ofArrays` serves data that the code only copies. */
export function withFloatsCarried(steps: readonly TracedStep[], ofArrays?: FloatType): TracedStep[] {
  const [held, wanted] = [false, true].map((isBackward) => kindsAround(steps, isBackward));
  return steps.map((step) => {
    const isTransfer = TRANSFER.test(step.text);
    if (!isTransfer && !MOVE.test(step.text)) return step;
    const typed = (lanes: Lanes): Lanes => {
      const kind = held.get(lanes) ?? wanted.get(lanes) ?? (isTransfer && vectorOf(lanes.name) ? ofArrays : undefined);
      return kind && kind !== 'integer' ? asFloats(lanes, kind, step.inactive.length === 0) : lanes;
    };
    return { ...step, sources: step.sources.map(typed), results: step.results.map(typed) };
  });
}
