// `satlane stream` with several vector lengths: a run at each, which writes nothing, must give the same bytes.

import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { SatlaneError } from '../../errors/error.js';
import { lengthsText } from '../../machine/lengths.js';
import type { Machine } from '../../machine/machine.js';
import { inputName, printLines, STANDARD_ERROR } from '../files/descriptors.js';
import { blockOf, sequenceOf, type Source } from '../files/source.js';
import type { Output } from '../files/stream-files.js';
import type { SampleFlags } from '../samples/writer.js';
import { Progress } from '../show/progress.js';
import { openChannels, type WantedPorts } from './channels.js';
import { pump } from './pump.js';

async function digestsOf(cpu: Machine, source: Source, wanted: WantedPorts, flags: SampleFlags): Promise<string[]> {
  const sequence = sequenceOf(source, cpu);
  const hashes = wanted.output.map(() => createHash('sha256'));
  const sinks = hashes.map((hash): Output => ({
    identity: '',
    isOpen: () => true,
    write: async (bytes) => void hash.update(bytes),
    commit: async () => undefined,
  }));
  const { inputs, outputs, finish } = await openChannels(cpu, sequence.instructions, wanted, flags, sinks);
  await pump(blockOf(cpu, source, sequence), inputs, outputs, new Progress());
  await finish();
  return hashes.map((hash) => hash.digest('hex'));
}

export async function checkLengthsAgree(
  machines: readonly Machine[],
  source: Source,
  wanted: WantedPorts,
  flags: SampleFlags,
): Promise<void> {
  const pipe = wanted.input.find(
    ({ path }) => path === '-' || statSync(path, { throwIfNoEntry: false })?.isFile() === false,
  );
  if (pipe)
    throw new SatlaneError(
      'ARGUMENT',
      `${inputName(pipe.path)} can be read only once: give a file, or one length in --vl`,
    );
  let first: string[] | undefined;
  for (const cpu of machines) {
    const digests = await digestsOf(cpu, source, wanted, flags);
    const differing = digests.findIndex((digest, index) => digest !== (first ??= digests)[index]);
    if (differing >= 0)
      throw new SatlaneError(
        'ARGUMENT',
        `the output ${wanted.output[differing].name} differs between ${lengthsText(machines[0])} and ${lengthsText(cpu)}, so no file was written`,
      );
  }
  if (wanted.output.length > 0)
    await printLines([`All ${machines.length} lengths agree on the outputs.`], STANDARD_ERROR);
}
