import type { Command } from 'commander';
import { once } from '../../../codegen/caches.js';
import { saturatedShare } from '../../check/listing.js';
import { addTrialOptions } from '../calling/trial.js';
import { printWarnings } from '../files/descriptors.js';
import { addLinkOptions } from '../files/program-files.js';
import { addSourceOptions } from '../files/source.js';
import { openOutputs } from '../files/stream-files.js';
import { addCommand, collect, collectList, wholeNumber } from '../flags.js';
import { addStateOptions, machineOptions } from '../machine-flags.js';
import { sweepChart, type SweepPoint } from '../racing/chart.js';
import { lineupFor, type Lineup } from '../racing/entrants.js';
import { faultOfChallenger, loadChallengers, type Challenger } from '../racing/challengers.js';
import { race, ranksOf, type Entrant } from '../racing/race.js';
import {
  blockSubject,
  functionSubject,
  type SaturationCount,
  type Subject,
  type SubjectFlags,
} from '../racing/subjects.js';
import { sweep } from '../racing/sweep.js';
import { printEachLength, type Report } from '../show/reports.js';
import { alignedLines } from '../show/table.js';
import { checkStrategyArgument } from '../strategies.js';

interface BenchFlags extends Omit<SubjectFlags, 'strategy'> {
  readonly warmUp: number;
  readonly chart?: string;
  readonly strategy?: string[];
}

const figure = (nanoseconds: number): string => nanoseconds.toFixed(nanoseconds < 100 ? 2 : 0);

interface Field {
  readonly entrants: Entrant[];
  readonly sameAs: Lineup['sameAs'];
  /** By the name of each challenger that gives wrong results. */
  readonly wrong: Record<string, unknown>;
  readonly notes: string[];
}

function entrantsFor(
  subject: Subject,
  { instructions }: SaturationCount,
  challengers: readonly Challenger[],
  vl: number,
): Field {
  const lineup = lineupFor(instructions, subject.unit === 'step');
  const { sameAs } = lineup;
  const machines = [...lineup.machines];
  const notes = machines.flatMap(({ name }) => {
    const duplicates = Object.keys(sameAs).filter((strategy) => sameAs[strategy] === name);
    return duplicates.length > 0 ? `Left out, since their code is that of ${name}: ${duplicates.join(', ')}.` : [];
  });
  const wrong: Field['wrong'] = {};
  for (const challenger of challengers) {
    const fault = faultOfChallenger(challenger, instructions, vl);
    const isIdle = !challenger.options.kernels && !instructions.some((each) => challenger.serves(each, vl));
    if (fault) {
      process.exitCode = 1;
      wrong[challenger.name] = fault.json;
      notes.push(`Not ranked, since it is wrong: ${challenger.name}.`, ...fault.lines);
    } else if (isIdle) notes.push(`Left out, since it covers no instruction of this code: ${challenger.name}.`);
    else machines.push(challenger);
  }
  return {
    entrants: machines.map(({ name, options }) => ({ name, work: subject.workOn(options) })),
    sameAs,
    wrong,
    notes: [`All ${machines.length} agree.`, ...notes],
  };
}

function ranking(subject: Subject, vl: number, challengers: readonly Challenger[], { warmUp }: BenchFlags): Report {
  const { unit, count } = subject;
  const counts = subject.saturation();
  const { lanes, saturated } = counts;
  const { entrants, sameAs, wrong, notes } = entrantsFor(subject, counts, challengers, vl);
  const times = race(entrants, warmUp)[0].map((each, index) => ({ ...each, name: entrants[index].name }));
  const [byDefault] = times;
  const ranks = ranksOf(times.sort((a, b) => a.best - b.best));
  const rows = times.map(({ name, best, typical }, index) => ({
    name,
    nanoseconds: (1e6 * best) / count,
    speed: byDefault.best / best,
    spread: typical / best - 1,
    rank: ranks[index],
  }));
  const cells = rows.map(({ name, nanoseconds, spread, speed, rank }) => [
    name,
    figure(nanoseconds),
    `+${(100 * spread).toFixed(0)}%`,
    `${speed.toFixed(2)}x`,
    `${ranks.indexOf(rank) < ranks.lastIndexOf(rank) ? 'tied ' : ''}${rank}`,
  ]);
  return {
    json: { vl, unit, rows, lanes, saturated, sameAs, wrong },
    lines: [
      ...alignedLines([[`VL ${vl}`, `ns a ${unit}`, 'spread', 'beside js', 'rank'], ...cells]),
      lanes > 0 ? `${saturatedShare(counts)} of lanes saturated.` : 'No saturating instruction computed a lane.',
      ...notes,
    ],
  };
}

async function swept(
  subject: Subject,
  vl: number,
  challengers: readonly Challenger[],
  { warmUp, chart }: BenchFlags,
): Promise<Report> {
  const { unit, count } = subject;
  const lineup = once(() => entrantsFor(subject, subject.saturation(), challengers, vl));
  const sets = Array.from(sweep(subject), (saturated) => {
    lineup();
    return { saturated, samples: subject.samples.map(({ bytes }) => bytes.slice()) };
  });
  const { entrants, sameAs, wrong, notes } = lineup();
  const preparers = sets.map(
    ({ samples }) =>
      () =>
        subject.samples.forEach(({ bytes }, index) => bytes.set(samples[index])),
  );
  const points = race(entrants, warmUp, preparers).map((times, set): SweepPoint => ({
    saturated: sets[set].saturated,
    nanoseconds: Object.fromEntries(entrants.map(({ name }, index) => [name, (1e6 * times[index].best) / count])),
  }));
  if (chart !== undefined) {
    const [output] = await openOutputs([chart], true);
    await output.write(Buffer.from(sweepChart(points, unit, vl)));
    await output.commit();
  }
  const heading = ['saturated', ...points.map(({ saturated }) => `${(100 * saturated).toFixed(0)}%`)];
  const cells = entrants.map(({ name }) => [name, ...points.map(({ nanoseconds }) => figure(nanoseconds[name]))]);
  return {
    json: { vl, unit, points, sameAs, wrong },
    lines: [
      `Nanoseconds for a ${unit} at VL ${vl}:`,
      ...alignedLines([heading, ...cells]),
      ...notes,
      ...(chart === undefined ? [] : [`Wrote ${chart}.`]),
    ],
  };
}

async function bench(
  file: string | undefined,
  name: string | undefined,
  texts: string[],
  given: BenchFlags,
  command: Command,
): Promise<void> {
  const challengers = await loadChallengers(given.strategy ?? [], given.kernels);
  const flags = { ...given, strategy: undefined, sweep: given.sweep ?? given.chart !== undefined };
  if (name !== undefined && (flags.in || flags.out || flags.eval))
    command.error('error: a function takes arguments, and not --in, --out or -e');
  const {
    lengths,
    options: { features },
  } = await machineOptions(flags);
  if (flags.chart !== undefined && (lengths.length > 1 || !/\.svg$/i.test(flags.chart)))
    command.error('error: --chart writes one .svg file, for one length in --vl');
  await printEachLength(lengths, flags.json, async (pair) => {
    const subject = await (file !== undefined && name !== undefined
      ? functionSubject(file, name, texts, flags, { ...pair, features })
      : blockSubject(command, file, flags, { ...pair, features }));
    await printWarnings(subject.warnings);
    return (flags.sweep ? swept : ranking)(subject, pair.vl, challengers, flags);
  });
}

export function addBench(program: Command): void {
  const description = 'Times wasm and each strategy that changes your code, on your data, and checks that they agree.';
  const command = addCommand(program, 'bench', description, [
    'block.s --set z7.h=23170 --set p0.h=1 --in z0=music.raw --in z1=voice.raw',
    "-e 'sqadd z0.h, z0.h, z1.h' --sweep --chart sweep.svg",
    "-e 'sqadd z0.h, z0.h, z1.h' --sweep --strategy ./mine.mjs",
    'dsp.o mix out:i16:4096 random:i16:4096 random:i16:4096 4096',
  ])
    .argument('[file]', 'instructions as for run, or a program as for call')
    .argument('[function]', 'calls this function of the file')
    .argument('[arguments...]', 'see below')
    .option(
      '--in <register=file>',
      'streams the instructions over a file; otherwise they repeat on the registers',
      collect,
    )
    .option('--out <register>', 'what a stream stores; by default what its last instruction writes', collectList)
    .option(
      '--strategy <file>',
      'checks and races a strategy of your own; may be repeated',
      (text, earlier?: string[]) => collect(checkStrategyArgument(text), earlier),
    )
    .option('--kernels <path>', 'checks and races a module written by satlane generate')
    .option('--sweep', 'replaces the samples with ones of which more and more saturate')
    .option('--chart <file.svg>', 'draws that sweep')
    .option(
      '--warm-up <milliseconds>',
      "for each, to outlast the engine's optimiser; timing takes half as long again",
      wholeNumber,
      300,
    );
  addTrialOptions(addStateOptions(addLinkOptions(addSourceOptions(command)))).action(bench);
}
