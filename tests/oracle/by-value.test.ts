// Random prototypes. Each function hashes every number that it is given, and fills its result from the hash.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crossTool, QEMU_FLAGS, qemuCommand, runTool } from '../../bench/qemu/toolchain.js';
import { load } from '../../runtime/index.js';
import { Random } from '../../runtime/verification/random.js';
import { scratchFolders } from '../support/processes.js';

const newFolder = scratchFolders();
const VL = 256;
const upTo = (count) => [...Array(count).keys()];

const LANES = [
  ['int8', Int8Array, 's8'],
  ['uint16', Uint16Array, 'u16'],
  ['int32', Int32Array, 's32'],
  ['uint64', BigUint64Array, 'u64'],
  ['float32', Float32Array, 'f32'],
  ['float64', Float64Array, 'f64'],
];

// A type has its `name`, the C `paths` to the numbers in a variable, and `build`, which takes those numbers in order.
const scalar = (name, convert = Number) => ({ name, paths: (at) => [at], build: (next) => convert(next()) });
const FLOATS = ['float', 'double'].map((name) => scalar(name));
const SCALARS = [
  ...FLOATS,
  ...['signed char', 'unsigned short', 'int', '_Float16'].map((name) => scalar(name)),
  ...['long', '__int128'].map((name) => scalar(name, BigInt)),
];
const lanesOf = (Lanes, count) => (next) =>
  Lanes.from(upTo(count), () => (Lanes === BigUint64Array ? BigInt(next()) : next()));
const repeated = (name, element, count, step) => ({
  name,
  paths: (at) => upTo(count).flatMap((index) => element.paths(step(at, index))),
  build: (next) => upTo(count).map(() => element.build(next)),
});

class Prototypes {
  definitions = [];
  constructor(random) {
    this.random = random;
  }

  vector(tuple = 0) {
    const [stem, Lanes] = this.random.pick(LANES);
    const count = this.random.pick([8, 16]) / Lanes.BYTES_PER_ELEMENT;
    const one = {
      ...repeated(`${stem}x${count}_t`, FLOATS[0], count, (at, lane) => `${at}[${lane}]`),
      build: lanesOf(Lanes, count),
    };
    return tuple ? repeated(`${stem}x${count}x${tuple}_t`, one, tuple, (at, index) => `${at}.val[${index}]`) : one;
  }

  /** Its lanes lie in memory as an array's do. */
  scalable(tuple = 0) {
    const [stem, Lanes] = this.random.pick(LANES);
    const count = VL / 8 / Lanes.BYTES_PER_ELEMENT;
    const build = lanesOf(Lanes, count);
    return {
      name: `sv${stem}${tuple ? `x${tuple}` : ''}_t`,
      paths: (at) => upTo(count * (tuple || 1)).map((lane) => `((${stem}_t *)&${at})[${lane}]`),
      build: tuple ? (next) => upTo(tuple).map(() => build(next)) : build,
    };
  }

  complex() {
    return {
      name: `${this.random.pick(FLOATS).name} _Complex`,
      paths: (at) => [`__real__ ${at}`, `__imag__ ${at}`],
      build: (next) => ({ re: next(), im: next() }),
    };
  }

  struct(depth) {
    const { random } = this;
    // Members of one kind travel in float registers.
    const common = random.pick([undefined, undefined, random.pick(FLOATS), this.vector()]);
    const members = upTo(1 + random.below(5)).map(() => common ?? this.member(depth + 1));
    const name = `struct s${this.definitions.length}`;
    this.definitions.push(`${name} { ${members.map((type, index) => `${type.name} m${index};`).join(' ')} };`);
    return {
      name,
      paths: (at) => members.flatMap((type, index) => type.paths(`${at}.m${index}`)),
      build: (next) => Object.fromEntries(members.map((type, index) => [`m${index}`, type.build(next)])),
    };
  }

  member(depth) {
    const choice = this.random.below(depth < 2 ? 9 : 7);
    return choice < 5
      ? this.random.pick(SCALARS)
      : choice < 6
        ? this.vector()
        : choice < 7
          ? this.complex()
          : this.struct(depth);
  }

  any() {
    const { random } = this;
    const choice = random.below(10);
    if (choice < 2) return this.scalable(random.pick([0, 0, 2, 3, 4]));
    return choice < 3 ? this.vector(2 + random.below(3)) : choice < 6 ? this.struct(0) : this.member(0);
  }
}

function randomFunction(seed, name, namesTaken) {
  const random = new Random(seed);
  const types = new Prototypes(random);
  const [result, ...parameters] = upTo(2 + random.below(12)).map(() => types.any());
  const given = parameters.map((type) => type.paths('').map(() => random.below(100)));
  const signature = `${result.name} ${name}(${parameters.map((type, index) => `${type.name} a${index}`).join(', ')})`;
  const own = (text) => text.replaceAll('struct s', `struct ${namesTaken}s`);
  const paths = parameters.flatMap((type, index) => type.paths(`a${index}`));
  return {
    name,
    result,
    declaration: own(`${types.definitions.join('\n')}\n${signature};`),
    definition: own(`${signature} { unsigned hash = 1; ${result.name} r;
      ${paths.map((path) => `hash = hash * 31 + (int)${path};`).join('\n')}
      ${result
        .paths('r')
        .map((path) => `${path} = (hash = hash * 1664525 + 1013904223) >> 25;`)
        .join('\n')}
      return r; }`),
    call: own(`{ ${parameters.map((type, index) => `${type.name} a${index};`).join(' ')}
      ${given
        .flat()
        .map((value, index) => `${paths[index]} = ${value};`)
        .join('\n')}
      ${result.name} r = ${name}(${parameters.map((_, index) => `a${index}`)});
      ${result
        .paths('r')
        .map((path) => `printf("%d ", (int)${path});`)
        .join('\n')} puts(""); }`),
    args: parameters.map((type, index) => type.build(() => given[index].shift())),
  };
}

test.each([
  ['GCC', crossTool('gcc'), []],
  ['clang', 'clang', ['--target=aarch64-linux-gnu']],
])('random prototypes from %s give what they do under QEMU, by declaration and by DWARF', (label, compiler, target) => {
  const functions = upTo(150).map((index) => randomFunction(`${label} ${index}`, `f${index}`, `f${index}_`));
  const [source, main, object, executable] = ['f.c', 'main.c', 'f.o', 'main'].map((name) => join(newFolder(), name));
  const each = (key) => functions.map((item) => item[key]).join('\n');
  const header = `#include <arm_neon.h>\n#include <arm_sve.h>\nint printf(const char *, ...), puts(const char *);\n${each('declaration')}`;
  writeFileSync(source, `${header}\n${each('definition')}`);
  writeFileSync(
    main,
    `${header}\n${functions.map(({ name, call }) => `void call_${name}(void) ${call}`).join('\n')}
    int main(void) { ${functions.map(({ name }) => `call_${name}();`).join(' ')} }`,
  );
  const flags = ['-w', '-march=armv9-a+fp16', '-fno-strict-aliasing'];
  runTool(compiler, [...target, ...flags, '-O1', '-g', '-c', source, '-o', object]);
  // GCC makes the calls. Clang 14 disagrees with its own callee where an SVE tuple goes by reference.
  runTool(crossTool('gcc'), [...flags, '-static', main, object, '-o', executable]);
  const cpu = ['-cpu', `max,sve-default-vector-length=${VL / 8}`];
  const lines = runTool(qemuCommand(), [...QEMU_FLAGS, ...cpu, executable]).stdout.split('\n');
  const program = load(readFileSync(object), { vl: VL });
  for (const [index, { name, declaration, result, args }] of functions.entries()) {
    const numbers = lines[index].trim().split(' ').map(Number);
    const expected = result.build(() => numbers.shift());
    expect(program.function(declaration)(...args), declaration).toEqual(expected);
    expect(program.function(program.declaration(name))(...args), `${declaration} by DWARF`).toEqual(expected);
  }
});
