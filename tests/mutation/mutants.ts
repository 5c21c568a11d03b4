// Faults that `npm test` must catch. Each is a file, some text that stands in it once, and what replaces that text.

export interface MutantGroup {
  readonly name: string;
  /** The files that are likely to catch them, which run first. */
  readonly likely: readonly string[];
  /** They take effect only through generated/, which must then be written again. */
  readonly regenerates?: boolean;
  readonly mutants: readonly (readonly [file: string, from: string, to: string])[];
}

export const MUTANT_GROUPS: readonly MutantGroup[] = [
  {
    name: 'wasm clamps',
    likely: ['lift/kernel.test', 'wasm/target.test'],
    mutants: [
      ['codegen/wasm/operations/add.ts', 'subtracts ? up : down);', 'up);'],
      ['codegen/wasm/operations/add.ts', 'v.min(bits, false, b, room)', 'v.min(bits, true, b, room)'],
      ['codegen/wasm/operations/add.ts', 'saturated: v.xor(step, b)', 'saturated: v.zero()'],
      ['codegen/wasm/operations/add.ts', '1 - 2 ** 31', '2 - 2 ** 31'],
      ['codegen/wasm/operations/high-product.ts', 'false, second, 31)', 'false, second, 32)'],
      ['codegen/wasm/operations/shift.ts', 'v.max(bits, true, a, v.not(highest))', 'a'],
      ['codegen/wasm/operations/shift.ts', 'resultSigned ? 33 : 32', '32'],
    ],
  },
  {
    name: 'js clamps',
    likely: ['lift/kernel.test', 'every-form/family.test', 'js/strategies.test', 'proofs/'],
    mutants: [
      ['codegen/js/strategies/branch.ts', 'choice(less(exact, min), min, exact)', 'exact'],
      ['codegen/js/strategies/mask.ts', 'sign(subtract(max, size))', 'sign(subtract(max + 1, size))'],
      ['codegen/js/strategies/packed.ts', 'subtracts ? 0 : -1', '-1'],
      ['codegen/js/operations/add.ts', 'subtracts ? a : wrapped));', 'wrapped));'],
      [
        'codegen/js/operations/add.ts',
        'job.operation.saturates ? mendMinimum(wrapped, job.clamps) : { value: wrapped };\n};\n\n',
        '{ value: wrapped };\n};\n\n',
      ],
      ['runtime/backends/js.ts', 'i32[QC_ADDRESS / 4] = 1', 'i32[QC_ADDRESS / 4] = 0'],
    ],
  },
  {
    name: 'interpreter kernels',
    likely: ['interpreter/', 'calls/process.test', 'regions/lift.test', 'every-form/'],
    regenerates: true,
    mutants: [
      ['codegen/interpreter/kernels.ts', 'if (setsQc(form)) flushSaturation();', ''],
      ['codegen/interpreter/kernels.ts', 'zeroUpperBits(form, parameters);', ''],
      ['codegen/interpreter/kernels.ts', 's.multiply(times, bytes)', 's.i32(bytes)'],
      [
        'codegen/interpreter/built-ins.ts',
        'return s.subtract(this.end, address);',
        'return s.subtract(s.add(this.end, 1), address);',
      ],
      ['codegen/interpreter/segments.ts', 's.and(s.and(earlier, own), Z)', 's.and(own, Z)'],
      ['codegen/interpreter/layouts.ts', 'surplus === 0 ?', 'surplus >= 0 ?'],
      ['codegen/interpreter/dispatcher.ts', 'storeAt(FLAGS_OP_ADDRESS, s.i32(0));', ''],
      ['codegen/interpreter/dispatcher.ts', 's.isNegative(fuel)', 's.less(true, fuel, -9)'],
    ],
  },
  {
    name: 'guards',
    likely: ['regions/lift.test', 'program/program.test', 'backends/', 'decode/executable.test'],
    mutants: [
      ['codegen/lift/regions/ranges.ts', 'this.bounds.end - offset - bytes', 'this.bounds.end - offset - bytes + 1'],
      [
        'codegen/lift/regions/ranges.ts',
        'lowest: this.bounds.start - offset,',
        'lowest: this.bounds.start - offset - 1,',
      ],
      ['codegen/lift/regions/ranges.ts', 'range.highest = Math.min(range.highest, highest);', ''],
      ['codegen/lift/regions/ranges.ts', 'Math.min(...factors) + 1, ', ''],
      ['codegen/ir/memory.ts', 'bounds.end - offset - access.bytes;', 'bounds.end - offset;'],
      ['codegen/ir/memory.ts', 'start, end - access.bytes)', 'start - 1, end - access.bytes)'],
      ['runtime/backends/tiers/lazy-flags.ts', '(b ^ sum)) >>> 31', '(b ^ sum)) >>> 30'],
      ['runtime/backends/tiers/stepped-tiers.ts', 'if (depth === 0) settleFlagsIn(words);', ''],
      ['runtime/backends/interpreter/interpreter.ts', 'if (own === undefined) this.words.set(record, shared / 4);', ''],
      ['runtime/backends/tiers/tiered-block.ts', 'times -= early;', ''],
    ],
  },
  {
    name: 'exact faults',
    likely: ['blocks/faults.test'],
    mutants: [
      ['codegen/lift/block.ts', 'storeAt(CHECKPOINT_ADDRESS, s.i32(index));', ''],
      ['codegen/lift/block.ts', ' || followsRead', ''],
      ['codegen/lift/block.ts', 'if (since.some(({ form }) => setsQc(form))) flushSaturation();', ''],
      ['codegen/js/block.ts', ' || checkpoints.includes(index)', ''],
    ],
  },
  {
    name: 'the float fast path',
    likely: ['wasm/float/', 'semantics/float.test'],
    mutants: [
      ['codegen/wasm/float/stepwise.ts', '(rounds ? FPCR.RMode : 0)', '0'],
      ['codegen/wasm/float/stepwise.ts', 'refuseUnless(isSet(FPSR.IXC), inexact);', ''],
      ['codegen/wasm/float/stepwise.ts', 'refuseUnless(isSet(FPSR.UFC), underflows);', ''],
      ['codegen/wasm/float/arithmetic.ts', 'wide?.isTie ?? v.zero()', 'v.zero()'],
      ['codegen/wasm/float/arithmetic.ts', 'v.or(host.isNan(a), host.isNan(b))', 'host.isNan(a)'],
      [
        'codegen/wasm/float/arithmetic.ts',
        'v.or(host.notFinite(value), host.productIsTiny(a, b))',
        'host.notFinite(value)',
      ],
    ],
  },
  {
    name: 'guessed floats',
    likely: ['regions/float-runs.test', 'regions/bounds.test'],
    mutants: [
      ['codegen/wasm/float/speculation.ts', '1 - format.bias + format.fractionBits', '1 - format.bias'],
      ['codegen/wasm/float/speculation.ts', 'if (this.flagsBefore) storeAt(FPSR_ADDRESS, this.flagsBefore);', ''],
      ['codegen/wasm/float/speculation.ts', 'mayStayExact ? [this.raisesInexact()] : []', '[]'],
      ['codegen/wasm/float/speculation.ts', ' && earlier.bytes <= bytes', ''],
      ['codegen/lift/regions/float-runs.ts', 's.not(areAllActive(before, lanes))', 's.i32(0)'],
      ['codegen/lift/regions/bounds.ts', 'excess <= 1 ||', 'excess <= 100 ||'],
    ],
  },
  {
    name: 'the counts of inspect',
    likely: ['inspection/'],
    mutants: [
      ['codegen/lift/regions/watch.ts', 's.add(clamped, saturated)', 'saturated'],
      ['codegen/lift/regions/watch.ts', 's.add(old, s.extend(false, lanes))', 's.extend(false, lanes)'],
      ['codegen/lift/regions/watch.ts', 's.add(s.subtract(last, first), 1)', 's.add(s.subtract(last, first), 2)'],
      ['codegen/lift/regions/watch.ts', 'saved.store(4, 4, provenance);', ''],
      ['runtime/inspection/counters.ts', 'findings.ran(address, runs);', 'findings.ran(address, 1);'],
      ['runtime/inspection/provenance.ts', ' - this.sumOf(flow.minus)', ''],
    ],
  },
  {
    name: 'SME',
    likely: ['machine/sme.test', 'program/sme.test', 'inspection/modes.test', 'check/written-call.test'],
    mutants: [
      ['runtime/memory/modes.ts', 'changed & mode & ZA_ON', 'mode & ZA_ON'],
      ['runtime/calls/callee.ts', 'streaming && svl !== vl &&', 'streaming &&'],
      ['runtime/calls/process.ts', 'core.settings.isSvlGiven || !name', 'true || !name'],
      ['runtime/link/sme-routines.ts', '0x2a1001ef', '0xd503201f'],
      ['runtime/inspection/modes.ts', 'firstSwitch.form.operation.isOn !== false', 'true'],
      ['runtime/inspection/modes.ts', 'if (!before.isSaveAsked)\n', 'if (true)\n'],
      ['runtime/inspection/replay.ts', 'this.memory.set(this.zaBefore, ZA_ADDRESS);', ''],
      ['runtime/inspection/saved-registers.ts', 'switches(instruction, STREAMING)', 'false'],
      ['runtime/check/argument-count.ts', 'needed < given', 'needed <= given'],
    ],
  },
];
