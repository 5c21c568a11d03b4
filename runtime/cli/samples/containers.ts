// Files whose headers must not be read as samples.
import { SatlaneError } from '../../errors/error.js';
import { shellQuoted } from '../flags.js';

/** A name, how the first bytes look in Latin-1, and a command that gives the bare samples. */
const SOUND = 'sox FILE -t raw -e signed -b 16 -L samples.raw';
const CONTAINERS: readonly (readonly [string, RegExp, string])[] = [
  ['a big-endian WAV file', /^RIFX.{4}WAVE/s, SOUND],
  ['a Wave64 file', /^riff\.\x91\xcf/, SOUND],
  ['an AIFF file', /^FORM.{4}AIF[FC]/s, SOUND],
  ['an AU file', /^(\.snd\0|dns\..{3}\0)/s, SOUND],
  ['a FLAC file', /^fLaC/, SOUND],
  ['an Ogg file', /^OggS\0/, SOUND],
  ['a CAF file', /^caff\0/, SOUND],
  ['an MP3 file', /^ID3[^ -\xff]\0/, SOUND],
  ['a PNG file', /^\x89PNG\r\n/, 'ffmpeg -i FILE -f rawvideo -pix_fmt bgra samples.raw'],
  // eslint-disable-next-line no-control-regex
  ['a gzip file', /^\x1f\x8b\x08[^ -\xff]/, 'gzip -dc FILE > samples.raw'],
];

/** How many bytes tell them apart. */
export const HEAD_BYTES = 12;

export const mayStartContainer = (first: number): boolean =>
  'RBrF.dfOcI\x93\x89\x1f'.includes(String.fromCharCode(first));

export function refuseContainer(head: Uint8Array, path: string): void {
  const start = Buffer.from(head.subarray(0, HEAD_BYTES)).toString('latin1');
  const [name, , command] = CONTAINERS.find(([, pattern]) => pattern.test(start)) ?? [];
  if (!command) return;
  const convert = command.replace('FILE', () => shellQuoted(path));
  throw new SatlaneError(
    'ARGUMENT',
    `${path} is ${name}, whose header would be read as samples: convert it with \`${convert}\`, or add --raw to take its bytes as they are`,
  );
}
