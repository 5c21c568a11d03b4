// Streams on the js backend. Branches win on quiet data and masks on loud, so each clamp follows what its data does.
import { BoundedCache } from '../../codegen/caches.js';
import { GOVERNING_BITS } from '../../codegen/isa/lanes.js';
import type { Instruction } from '../../codegen/isa/types.js';
import type { View } from '../../codegen/js/expression.js';
import { streamSource } from '../../codegen/js/index.js';
import type { Views } from '../../codegen/js/kernel-abi.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import type { StreamSource } from '../../codegen/js/stream.js';
import type { BlockPlan, Port, StraightCode } from '../../codegen/lift/block.js';
import { pAddress } from '../../codegen/register-file.js';
import { layoutName } from './backend.js';
import { instantiateSource } from './js-source.js';

/** Shares of saturated lanes above which a clamp goes over to masks, and below which it comes back. */
const LOUD = 0.06;
const QUIET = 0.02;
/** Each variant has to warm up, so past this many all clamps of a stream choose alike. */
const MOST_VARIANTS = 6;
const LAYOUTS_PER_BLOCK = 8;

const ARRAY_TYPES = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  i64: BigInt64Array,
};
const elementBytes = (view: View): number => ARRAY_TYPES[view].BYTES_PER_ELEMENT;

interface Variant extends StreamSource {
  readonly tally: Int32Array;
  run(steps: number, ...arrays: ArrayBufferView[]): void;
}

/** The loops of one block for one layout of ports. */
class AdaptiveLoop {
  /** Which jobs clamp without branches. */
  loud: readonly boolean[] = [];
  private readonly variants = new Map<string, Variant | undefined>();

  constructor(
    private readonly plan: BlockPlan,
    private readonly views: Views,
    private readonly strategy: Strategy | undefined,
  ) {}

  /** False where it can do nothing: the loop is too long, or an array does not lie at a multiple of its elements. */
  run(pieces: readonly Uint8Array[], steps: number): boolean {
    const variant = this.variant();
    if (!variant || variant.arrays.some(([port, view]) => pieces[port].byteOffset % elementBytes(view) !== 0))
      return false;
    const arrays = variant.arrays.map(([port, view]) => {
      const { buffer, byteOffset, length } = pieces[port];
      return new ARRAY_TYPES[view](buffer as ArrayBuffer, byteOffset, length / elementBytes(view));
    });
    variant.tally.fill(0);
    variant.run(steps, ...arrays);
    this.choose(variant.tally, steps);
    return true;
  }

  private choose(tally: Int32Array, steps: number): void {
    const samples = (steps * this.plan.vl) / 128;
    const loud = Array.from(tally, (count, job) => count / samples > (this.loud[job] ? QUIET : LOUD));
    const isAffordable = this.variants.size < MOST_VARIANTS || this.variants.has(keyOf(loud));
    if (samples >= 1 / QUIET) this.loud = isAffordable ? loud : loud.fill(loud.includes(true));
  }

  private variant(): Variant | undefined {
    const key = keyOf(this.loud);
    if (!this.variants.has(key)) {
      const source = streamSource(this.plan, this.strategy, this.loud);
      const tally = new Int32Array(source?.jobs ?? 0);
      this.variants.set(
        key,
        source && {
          ...source,
          tally,
          run: instantiateSource<Variant['run']>(source.text, { views: this.views, tally }),
        },
      );
    }
    return this.variants.get(key);
  }
}

const keyOf = (loud: readonly boolean[]): string => loud.flatMap((isLoud, job) => (isLoud ? job : [])).join();

/** The governing predicates that no step changes, where they make every lane active. */
function fullPredicates(
  instructions: readonly Instruction[],
  ports: readonly Port[],
  { u16 }: Views,
  vl: number,
): Map<number, number> {
  const full = new Map<number, number>();
  for (const { g } of instructions.filter(({ form }) => form.predication)) {
    const [first, ...rest] = u16.subarray(pAddress(g) / 2, pAddress(g) / 2 + vl / 128);
    const isFixed = !ports.some(({ bank, register }) => bank === 'p' && register === g);
    if (isFixed && Object.values(GOVERNING_BITS).includes(first) && rest.every((bits) => bits === first))
      full.set(g, first);
  }
  return full;
}

/** For a block that works on vectors alone. */
export function streamLoops(
  run: StraightCode,
  views: Views,
  strategy: Strategy | undefined,
): (ports: readonly Port[]) => AdaptiveLoop {
  const loops = new BoundedCache<AdaptiveLoop>(LAYOUTS_PER_BLOCK);
  return (ports) => {
    const predicates = fullPredicates(run.instructions, ports, views, run.vl);
    return loops.get(`${layoutName(ports)} ${[...predicates].join()}`, () => {
      // A bound port would keep its array alive.
      const layout = ports.map(({ direction, bank, register, width }) => ({ direction, bank, register, width }));
      return new AdaptiveLoop({ ...run, ports: layout, predicates, interleave: 1, hasArrays: true }, views, strategy);
    });
  };
}
