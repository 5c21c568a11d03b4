// The command line beside the programs that users make their files with: compilers, sox, ffmpeg and NumPy.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkExamples } from '../support/examples.js';
import { fixturePath, satlane, scratchFolders, shell, succeeded } from '../support/processes.js';

const newFolder = scratchFolders();
const DSP = fixturePath('programs/dsp.c');
const TONE = 'sine=frequency=440:duration=0.25';
const NEGATE = (size) => `satlane stream -e 'sqneg z0.${size}, p0/m, z0.${size}' --set p0.b=1 --vl 384`;

test.each(['aarch64-linux-gnu-gcc', 'clang'])(
  '%s compiles C with the flags that are added, and no shell sees a name',
  (cc) => {
    const cwd = newFolder();
    const name = '@a $(touch b) ;.c';
    writeFileSync(join(cwd, name), readFileSync(DSP));
    const args = [
      'call',
      name,
      ...`mix out:i16:333 random:i16:333 random:i16:333 333 --against mix_plain --inspect --vl all --cc ${cc}`.split(
        ' ',
      ),
    ];
    expect(succeeded(satlane(args, { cwd }))).toContain('All 16 lengths agree on the arrays.\nmix and mix_plain agree');
    expect(satlane([...args, '--cflags', '-O1 "-DGAIN=(23170 + 9)"'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('from mix_plain'),
    });
    expect(satlane([...args, '--cflags', '-DGAIN=?'], { cwd }).stderr).toMatch(/cannot compile[^]*error/);
    writeFileSync(join(cwd, 'macro.S'), '#define N 7\n.macro give n\nmov x0, \\n\n.endm\n.globl f\nf: give N\nret\n');
    expect(succeeded(satlane(['call', 'macro.S', 'f', '--cc', cc], { cwd }))).toContain('result 7');
    expect(readdirSync(cwd)).toEqual([name, 'macro.S']);
  },
);

test.each([
  ['sox -n -r 8000 -b 16 -c 2 -t wav in.wav synth 0.25 sine 440 gain -3', 'h'],
  ['sox -n -r 8000 -b 32 -e signed -c 3 -t wav - synth 0.25 sine 440 gain -3 | cat > in.wav', 's'],
  [`ffmpeg -v error -f lavfi -i ${TONE} -metadata title=tone -ac 6 in.wav`, 'h'],
  [`ffmpeg -v error -f lavfi -i ${TONE} -c:a pcm_s32le -f wav - | cat > in.wav`, 's'],
  [`ffmpeg -v error -f lavfi -i ${TONE} -rf64 always in.wav`, 'h'],
])('what `%s` writes is negated as sox would, from a file and through pipes', (make, size) => {
  const cwd = newFolder();
  const samples = (file) =>
    `ffmpeg -v error -i ${file} -f s32le - | cksum; ffprobe -v error -show_entries stream=sample_rate,channels,sample_fmt -of csv ${file}`;
  succeeded(
    shell(
      `${make}; sox -D in.wav expected.wav vol -1; ${NEGATE(size)} --in z0=in.wav --out z0=file.wav; cat in.wav | ${NEGATE(size)} --in z0=- --out z0=- | sox -D -t wav - piped.wav`,
      cwd,
    ),
  );
  const [expected, ...actual] = ['expected.wav', 'file.wav', 'piped.wav'].map((file) =>
    succeeded(shell(samples(file), cwd)),
  );
  expect(actual).toEqual([expected, expected]);
  expect(Number(expected.split(/\s/)[1])).toBeGreaterThan(8000);
});

test('call mixes WAV files, and float samples get a message', () => {
  const cwd = newFolder();
  const make = (name, format) => `sox -n -r 8000 ${format} ${name}.wav synth 0.1 sine 440 gain -1`;
  succeeded(
    shell(
      `${make('a', '-b 16')}; ${make('float', '-e float -b 32')}; ${make('wide', '-b 32 -e signed')}; sox -D a.wav silence.wav vol 0`,
      cwd,
    ),
  );
  const mix = (...names) =>
    satlane(['call', DSP, 'mix', 'out:out.wav', ...names.map((name) => `in:${name}.wav`), '800'], { cwd });
  expect(mix('a', 'silence')).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(cwd, 'out.wav'))).toEqual(readFileSync(join(cwd, 'a.wav')));
  expect(mix('a', 'float').stderr).toContain('float.wav holds 32-bit samples');
  succeeded(
    shell(
      "satlane stream -e 'fneg v0.4s, v0.4s' --in v0=float.wav --out v0=negated.wav; sox -m -v 1 float.wav -v 1 negated.wav -n stat 2>&1 | grep 'Maximum amplitude: *0.000000'",
      cwd,
    ),
  );
  expect(mix('a', 'wide').stderr).toContain('wide.wav holds 32-bit samples, but the code reads them as 16-bit lanes');
});

test('NumPy reads back what call and stream make of its arrays', () => {
  const python = (code) =>
    `/usr/bin/python3 -c 'import numpy as n; a = (n.arange(600) * 109 - 32768).astype("<i2").reshape(20, 30); ${code}'`;
  const script = `${python('n.save("a", a); n.lib.format.write_array(open("zeros.npy", "wb"), 0 * a, (2, 0))')}
    ${NEGATE('h')} --in z0=a.npy --out z0=- | cat > streamed.npy
    satlane call '${DSP}' mix out:called.npy in:a.npy in:zeros.npy 600 >/dev/null
    ${python('print(n.array_equal(n.load("called.npy"), a), n.array_equal(n.load("streamed.npy"), n.minimum(-a.astype(int), 32767)), n.load("streamed.npy").dtype)')}`;
  expect(succeeded(shell(script, newFolder()))).toBe('True True int16\n');
});

test('samples go to a pipe, but not to a terminal', () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'in'), 'x'.repeat(16));
  const stream = `"$SATLANE_NODE" "$SATLANE_CLI" stream -e 44427020 --in z0=in --out z0=-`;
  const inTerminal = (command) => shell(`script --quiet --return --command '${command}' /dev/null`, cwd);
  succeeded(inTerminal(`${stream} | cat > out`));
  expect(readFileSync(join(cwd, 'out'))).toHaveLength(16);
  expect(inTerminal(stream)).toMatchObject({ status: 1, stdout: expect.stringContaining('is a terminal') });
});

test('the examples of the guide print what it says', () => checkExamples('docs/guide.md', newFolder()));
