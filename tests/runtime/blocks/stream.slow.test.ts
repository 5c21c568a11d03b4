import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VECTOR_LENGTHS } from '../../../codegen/isa/lanes.js';
import { assemble } from '../../../runtime/assembly/assemble.js';
import { disassemble, Machine } from '../../../runtime/index.js';
import { randomBlock, wordsOf } from '../../../runtime/verification/blocks.js';
import { randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { expectSameState, stateAfter } from '../../support/machines.js';
import { COMPILED_TIERS, REFERENCE, TIERS } from '../../support/tiers.js';

const widthOf = (name, vl) => ({ z: vl / 8, p: vl / 64, v: 16, d: 8, s: 4, h: 2, b: 1 })[name[0]];

/** The loop that a stream stands for, on the public registers. */
function streamByHand(cpu, words, { inputs, outputs }, steps) {
  const bytesOf = (name) => (name[0] === 'p' ? cpu.p[name.slice(1)].bytes : cpu.z[name.slice(1)].u8);
  const piece = (name, array, step) => array.subarray(step * widthOf(name, cpu.vl), (step + 1) * widthOf(name, cpu.vl));
  for (let step = 0; step < steps; step++) {
    for (const [name, array] of Object.entries(inputs))
      bytesOf(name)
        .fill(0)
        .set(piece(name, array, step));
    for (const word of words) cpu.exec(word);
    for (const [name, array] of Object.entries(outputs))
      piece(name, array, step).set(bytesOf(name).subarray(0, piece(name, array, step).length));
  }
}

/** The same arrays for the same seed: in the heap or not, at odd offsets, some of them both input and output. */
function randomStreams(cpu, steps, seed) {
  const random = new Random(seed);
  const newArray = (name) => {
    const width = widthOf(name, cpu.vl);
    const offset = random.below(4);
    const length = Math.max(0, steps * width - random.below(width));
    return random.fill(
      (random.below(2) ? cpu.alloc(Uint8Array, offset + length) : new Uint8Array(offset + length)).subarray(offset),
    );
  };
  const someNames = () =>
    [0, 1, 2, 3].filter(() => random.below(2)).map((register) => random.pick([...'zzzzzvdshb']) + register);
  const withPredicate = (names, odds) => (random.below(odds) === 0 ? [...names, `p${random.below(4)}`] : names);
  const inputs = Object.fromEntries(withPredicate(someNames(), 2).map((name) => [name, newArray(name)]));
  const unused = Object.keys(inputs).reverse();
  const mayShare = (input, output) =>
    widthOf(input, cpu.vl) === widthOf(output, cpu.vl) ||
    (steps === 1 && inputs[input].length <= widthOf(output, cpu.vl));
  const outputArray = (name) => {
    const index = unused.findIndex((input) => mayShare(input, name));
    return index >= 0 && random.below(2) ? inputs[unused.splice(index, 1)[0]] : newArray(name);
  };
  return {
    inputs,
    outputs: Object.fromEntries(withPredicate([...someNames(), 'z4'], 8).map((name) => [name, outputArray(name)])),
  };
}

function checkStream(block, vl, steps, seed, tiers = TIERS) {
  const words = wordsOf(block);
  const before = randomState(block, vl, new Random(seed));
  const outcome = (tier, run) => {
    const cpu = new Machine(tier({ vl, heapBytes: 12 * (steps * (vl / 8) + 32) }));
    const streams = randomStreams(cpu, steps, seed);
    const state = stateAfter(cpu, before, () => run(cpu, streams));
    const names = `${Object.keys(streams.inputs)} -> ${Object.keys(streams.outputs)}`;
    return { state, names, arrays: Buffer.concat([streams.inputs, streams.outputs].flatMap(Object.values)) };
  };
  const expected = outcome(REFERENCE, (cpu, streams) => streamByHand(cpu, words, streams, steps));
  for (const tier of tiers) {
    const actual = outcome(tier, (cpu, streams) => cpu.compile(words).stream(streams));
    const label = () => `${tier}, VL ${vl}, ${steps} steps of ${actual.names}: ${words.map(disassemble).join('; ')}`;
    expectSameState(actual.state, expected.state, label);
    expect(actual.arrays.equals(expected.arrays), label()).toBe(true);
  }
}

test('arrays, registers and QC end as the loop written by hand leaves them', () => {
  const property = fc.property(
    fc.nat(8),
    fc.constantFrom(...VECTOR_LENGTHS),
    fc.nat(6),
    fc.nat(),
    (length, vl, steps, seed) => checkStream(randomBlock(new Random(`block ${seed}`), length), vl, steps, String(seed)),
  );
  fc.assert(property, { seed: 4, numRuns: 700 });
});

test('so do all pairs of ports that may share an array, in the heap and outside it', () => {
  const text = 'uqadd z0.b, p0/m, z0.b, z2.b; uqadd z1.b, z1.b, z0.b';
  const names = (register) => [...'zvdshb'].map((letter) => letter + register).concat('p0');
  let pairs = 0;
  for (const vl of [128, 256, 512, 1024]) {
    const machines = [...COMPILED_TIERS, REFERENCE].map((tier) => new Machine(tier({ vl, heapBytes: 1 << 16 })));
    const blocks = new Map(machines.map((cpu) => [cpu, cpu.compile(text)]));
    for (const [input, output, isInHeap] of names(2).flatMap((a) =>
      names(1).flatMap((b) => [
        [a, b],
        [a, b, true],
      ]),
    )) {
      const widths = [input, output].map((name) => widthOf(name, vl));
      const steps = widths[0] === widths[1] ? 4 : 1;
      const outcome = (cpu, run) => {
        const length = steps * Math.min(...widths);
        const array = new Random(input).fill(isInHeap ? cpu.alloc(Uint8Array, length) : new Uint8Array(length));
        cpu.reset();
        cpu.z[2].u8.fill(1);
        cpu.p[0].setLanes(8, true);
        run({ inputs: { [input]: array }, outputs: { [output]: array } });
        return [[...array], cpu.snapshot()];
      };
      const expected = outcome(machines[2], (streams) => streamByHand(machines[2], assemble(text), streams, steps));
      for (const cpu of machines)
        expect(outcome(cpu, blocks.get(cpu).stream), `${input} ${output} at VL ${vl}`).toEqual(expected);
      pairs++;
    }
  }
  expect(pairs).toBe(392);
});
test('so do streams of several batches, and of long blocks', () => {
  for (let round = 0; round < 6; round++) {
    const random = new Random(`batches ${round}`);
    checkStream(randomBlock(random, 2), random.pick([1920, 2048]), 2200, `batches ${round}`, COMPILED_TIERS);
    checkStream(randomBlock(random, random.pick([60, 300])), 384, 3, `long ${round}`, COMPILED_TIERS);
  }
});
