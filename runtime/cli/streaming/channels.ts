// Binds the files of `satlane stream` to its registers.
import type { Instruction } from '../../../codegen/isa/types.js';
import type { Port } from '../../../codegen/lift/block.js';
import { portOf } from '../../blocks/ports.js';
import { SatlaneError } from '../../errors/error.js';
import type { Machine } from '../../machine/machine.js';
import { BYTES } from '../../notation/elements.js';
import { BATCH_BYTES } from '../files/pipes.js';
import { commitAll, openInput, openOutputs, type Output } from '../files/stream-files.js';
import type { Binding } from '../flags.js';
import { disagreements, lostShape } from '../samples/agreement.js';
import type { Samples } from '../samples/containers.js';
import { recentred } from '../samples/conversions.js';
import { elementWritten, lanesRead, signMismatch, sizeMismatch } from '../samples/lane-sizes.js';
import { outputFormat, withHeader, type SampleFlags } from '../samples/writer.js';
import { outputLength, type Channel } from './pump.js';

export interface Channels {
  readonly inputs: readonly Channel<Samples>[];
  readonly outputs: readonly Channel<Output>[];
  readonly warnings: readonly string[];
  /** Once all is written. */
  finish(): Promise<void>;
}

export type WantedPorts = Record<Port['direction'], readonly Binding[]>;

/** `sinks` take the place of the outputs' files. */
export async function openChannels(
  cpu: Machine,
  instructions: readonly Instruction[],
  wanted: WantedPorts,
  flags: SampleFlags,
  sinks?: readonly Output[],
): Promise<Channels> {
  const widths = [...wanted.input, ...wanted.output].map(({ name }) => portOf('input', name, cpu.vl).width);
  const batchSteps = Math.floor(BATCH_BYTES / Math.max(...widths));
  const channels = <File>(direction: Port['direction'], files: readonly File[]): Channel<File>[] =>
    wanted[direction].map((binding, index) => {
      const port = portOf(direction, binding.name, cpu.vl);
      return { ...binding, ...port, buffer: cpu.alloc(Uint8Array, batchSteps * port.width), file: files[index] };
    });
  const isRaw = flags.raw ?? false;
  const sources = await Promise.all(wanted.input.map(({ path }) => openInput(path)));
  const bare = channels(
    'output',
    sinks ??
      (await openOutputs(
        wanted.output.map(({ path }) => path),
        isRaw,
      )),
  );
  const given = channels('input', await Promise.all(sources.map((source) => source.samples(isRaw))));
  const warnings = disagreements(given.map(({ path, file }) => ({ path, format: file.format })));
  const inputs = given.map((channel) => {
    const { bank, register, path, file } = channel;
    const uses = bank === 'z' ? lanesRead(instructions, register) : [];
    const problem = sizeMismatch(path, file.format, uses);
    if (problem) throw new SatlaneError('ARGUMENT', problem);
    const { format } = file;
    const mismatch = signMismatch(path, format, uses);
    if (!format || !mismatch) return channel;
    warnings.push(
      `${mismatch}, so ${2 ** (format.bits - 1)} is ${format.signed ? 'added to' : 'subtracted from'} each`,
    );
    return { ...channel, file: recentred({ ...file, format }) };
  });
  const models = inputs.map(({ file }) => file.format);
  const sizes = inputs.flatMap(({ file }) => file.size ?? []);

  const formats = bare.map(({ bank, register, path }) =>
    outputFormat(
      path,
      (bank === 'z' && elementWritten(instructions, register, models.find(Boolean))) || BYTES,
      models,
      flags,
    ),
  );
  const outputs = await Promise.all(
    bare.map(async (channel, index) => {
      const size = sizes.length === inputs.length ? outputLength(inputs, sizes, channel.width) : undefined;
      return { ...channel, file: await withHeader(channel.file, channel.path, formats[index], size) };
    }),
  );
  return {
    inputs,
    outputs,
    warnings: [...warnings, ...formats.flatMap((format, index) => lostShape(bare[index].path, format, models, flags))],
    async finish() {
      for (const source of sources) source.close();
      await commitAll(outputs.map(({ file }) => file));
    },
  };
}
