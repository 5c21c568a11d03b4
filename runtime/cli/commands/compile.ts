import { gzipSync } from 'node:zlib';
import { Option, type Command } from 'commander';
import { SatlaneError } from '../../errors/error.js';
import { lengthsText } from '../../machine/lengths.js';
import { aheadOptions, compileModule } from '../../compiling/module.js';
import { ModuleFolder } from '../files/module-folder.js';
import {
  addProgramOptions,
  linkFiles,
  readProgramFiles,
  withToolchainLibraries,
  type ProgramFlags,
} from '../files/program-files.js';
import { addCommand, collect, collectList } from '../flags.js';
import { loadStrategy, strategyOption } from '../strategies.js';
import { featuresOption, machineOptions, type MachineFlags } from '../machine-flags.js';
import { Progress } from '../show/progress.js';
import { printJson, printLines, printWarnings } from '../files/descriptors.js';

interface CompileFlags extends ProgramFlags, Pick<MachineFlags, 'vl' | 'svl' | 'features' | 'strategy' | 'json'> {
  readonly function: string[];
  readonly backend?: 'wasm' | 'js';
  readonly import?: string[];
  readonly out: string;
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

async function compile(file: string, flags: CompileFlags): Promise<void> {
  const { function: functions, import: imports = [], backend = flags.strategy ? 'js' : 'wasm' } = flags;
  const { lengths, options } = await machineOptions(flags);
  if (lengths.length > 1) throw new SatlaneError('ARGUMENT', 'a module has one vector length: compile one for each');
  if (flags.strategy && backend !== 'js')
    throw new SatlaneError('ARGUMENT', 'a strategy is for the js backend, not wasm: leave out one of the two options');
  const folder = await ModuleFolder.open(flags.out, 'compile');
  const files = await withToolchainLibraries(await readProgramFiles(file, flags), functions, flags);
  const linked = linkFiles(files, { ...lengths[0], features: options.features, ...aheadOptions(imports) });
  const progress = new Progress();
  const onProgress = (fraction: number): void => progress.show(fraction, 'compiling');
  const request = { functions, backend, imports, strategy: await loadStrategy(flags.strategy), onProgress };
  const { javascript, declarations, instructionCount, warnings } = await compileModule(linked, request).finally(() =>
    progress.clear(),
  );
  const paths = await folder.write(javascript, declarations);
  const bytes = Buffer.byteLength(javascript);
  const gzippedBytes = gzipSync(javascript).length;
  if (flags.json)
    return printJson({
      files: paths,
      backend,
      ...lengths[0],
      instructions: instructionCount,
      bytes,
      gzippedBytes,
      warnings,
    });
  await printLines([
    `Wrote ${instructionCount} instructions as ${backend} for ${lengthsText(lengths[0])} to ${paths[0]}: ${kilobytes(bytes)}, or ${kilobytes(gzippedBytes)} gzipped.`,
  ]);
  await printWarnings(warnings);
}

export function addCompile(program: Command): void {
  const command = addCommand(
    program,
    'compile',
    'Writes functions as a module, with types, that runs without satlane.',
    [
      "mix.s --function 'void mix(int16_t *out, const int16_t *music, const int16_t *voice, long count)' --vl 512 --out dsp",
      'libz.a --function compress2 --function uncompress --backend js --out zlib',
    ],
  );
  addProgramOptions(command)
    .requiredOption('--function <function>', 'its name, or its C declaration; may be repeated', collect)
    .option('--out <folder>', 'where index.js and index.d.ts go', 'compiled')
    .option('--vl <bits>', 'the vector length, a multiple of 128 up to 2048; by default 128')
    .option('--svl <bits>', "SME's streaming length, a power of two from 128 to 2048; by default 512")
    .addOption(featuresOption())
    .addOption(new Option('--backend <name>', 'js needs no WebAssembly; by default wasm').choices(['wasm', 'js']))
    .addOption(strategyOption())
    .option('--import <names>', 'symbols that `instantiate` will get in `imports`, which a weak one needs', collectList)
    .action(compile);
}
