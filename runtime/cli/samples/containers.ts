// Files whose headers must not be read as samples.
import { extname } from 'node:path';
import { SatlaneError } from '../../errors/error.js';
import { shellQuoted } from '../flags.js';
import type { Read, SampleFormat } from './format.js';

interface Kind {
  readonly name: string;
  readonly endings: RegExp;
  /** How it starts, in Latin-1, where samples would hardly start so by chance. Such a file is known by any name. */
  readonly signature?: RegExp;
  /** The same where they well might. The name must then agree. */
  readonly weakSignature?: RegExp;
  /** Gives the bare samples. */
  readonly command: string;
}

const SOUND = 'sox FILE -t raw -e signed -b 16 -L samples.raw';
const PACKED_SOUND = 'ffmpeg -i FILE -f s16le samples.raw';
const PICTURE = 'ffmpeg -i FILE -f rawvideo -pix_fmt bgra samples.raw';
const PIXELS_AS_THEY_ARE = 'ffmpeg -i FILE -f rawvideo samples.raw';
const TABLE = `python3 -c 'import numpy, sys; numpy.save("samples", numpy.loadtxt((row.replace(",", " ").replace(";", " ") for row in open(sys.argv[1], encoding="utf-8-sig") if not any(map(str.isalpha, row))), "i2"))' FILE`;

/* eslint-disable no-control-regex */
const KINDS: readonly Kind[] = [
  { name: 'a big-endian WAV file', endings: /^$/, signature: /^RIFX.{4}WAVE/s, command: SOUND },
  { name: 'a Wave64 file', endings: /^w64$/, signature: /^riff\.\x91\xcf/, command: SOUND },
  { name: 'an AIFF file', endings: /^aif[fc]?$/, signature: /^FORM.{4}AIF[FC]/s, command: SOUND },
  { name: 'an AU file', endings: /^au$/, signature: /^(\.snd\0|dns\..{3}\0)/s, command: SOUND },
  { name: 'a FLAC file', endings: /^flac$/, signature: /^fLaC/, command: SOUND },
  { name: 'an Ogg file', endings: /^(og[ga]|opus)$/, signature: /^OggS\0/, command: PACKED_SOUND },
  { name: 'a CAF file', endings: /^caf$/, signature: /^caff\0/, command: SOUND },
  { name: 'an MP3 file', endings: /^mp[123]$/, signature: /^ID3[^ -\xff]\0/, command: PACKED_SOUND },
  { name: 'an MP4 file', endings: /^(m4[av]|mp4|mov)$/, signature: /^\0\0.{2}ftyp/s, command: PACKED_SOUND },
  { name: 'an AAC file', endings: /^aac$/, command: PACKED_SOUND },
  { name: 'a PNG file', endings: /^png$/, signature: /^\x89PNG\r\n/, command: PICTURE },
  { name: 'a JPEG file', endings: /^jpe?g$/, signature: /^\xff\xd8\xff.{3}(JFIF|Exif|Lavc)/s, command: PICTURE },
  { name: 'a picture file', endings: /^(bmp|gif|tiff?|webp)$/, command: PICTURE },
  { name: 'a Netpbm file', endings: /^p[bgpna]m$/, weakSignature: /^P[1-7]\s/, command: PIXELS_AS_THEY_ARE },
  { name: 'a Y4M file', endings: /^y4m$/, signature: /^YUV4MPEG2 /, command: PIXELS_AS_THEY_ARE },
  {
    name: 'a zip or npz archive',
    endings: /^(npz|zip)$/,
    signature: /^PK\x03\x04[\x0a-\x3f]\0/,
    command: 'python3 -m zipfile -e FILE .',
  },
  { name: 'a gzip file', endings: /^gz$/, signature: /^\x1f\x8b\x08[^ -\xff]/, command: 'gzip -dc FILE > samples.raw' },
  {
    name: 'a table of text',
    endings: /^[ct]sv$/,
    weakSignature: /^(\xff\xfe|\xfe\xff|[^\0-\x08\x0e-\x1f]+$)/,
    command: TABLE,
  },
  {
    name: 'a table of text',
    endings: /^txt$/,
    weakSignature: /^(\xef\xbb\xbf)?(?=.*\d)[\d\s,;.+-]+$/s,
    command: TABLE,
  },
];
/* eslint-enable no-control-regex */

/** How many bytes tell the signatures apart, and how many file-type likes to see. */
export const SIGNATURE_BYTES = 12;
export const HEAD_BYTES = 4100;

/** A live pipe is kept waiting for a whole signature only after such a byte. */
export const mayStartContainer = (first: number): boolean =>
  'RBrF.dfOcIYP\x93\x89\x1f'.includes(String.fromCharCode(first));

const endingOf = (path: string): string => extname(path).slice(1).toLowerCase();
const kindNamed = (ending: string): Kind | undefined =>
  ending === '' ? undefined : KINDS.find(({ endings }) => endings.test(ending));

/** Samples under these names are what they seem, whatever weak signature they happen to start with. */
const RAW_ENDINGS = /^(|raw|pcm|bin|dat|yuv|rgba?|gray|[siuf]\d+(le)?)$/;

async function kindOf(head: Uint8Array, path: string): Promise<Kind | undefined> {
  const start = Buffer.from(head).toString('latin1');
  const ending = endingOf(path);
  const named = kindNamed(ending);
  const sure =
    KINDS.find(({ signature }) => signature?.test(start)) ?? (named?.weakSignature?.test(start) ? named : undefined);
  if (sure || RAW_ENDINGS.test(ending)) return sure;
  const { fileTypeFromBuffer } = await import('file-type');
  const found = await fileTypeFromBuffer(head).catch(() => undefined);
  if (!found || !(named || found.ext === ending) || !/^(audio|image|video)\//.test(found.mime)) return undefined;
  return (
    kindNamed(found.ext) ?? {
      name: `a file of type ${found.mime}`,
      endings: /^$/,
      command: found.mime.startsWith('audio') ? PACKED_SOUND : PICTURE,
    }
  );
}

export async function refuseContainer(head: Uint8Array, path: string): Promise<void> {
  const kind = await kindOf(head, path);
  if (!kind) return;
  const convert = kind.command.replace('FILE', () => shellQuoted(path));
  throw new SatlaneError(
    'ARGUMENT',
    `${path} is ${kind.name}, whose bytes are not bare samples: convert it with \`${convert}\`, or add --raw to take its bytes as they are`,
  );
}

/** Another program would take the name for a promise of a header. */
export function refuseContainerName(path: string): void {
  if (kindNamed(endingOf(path)) && endingOf(path) !== 'txt')
    throw new SatlaneError(
      'ARGUMENT',
      `${path} would hold raw samples with no ${endingOf(path).toUpperCase()} header: choose another name, or add --raw`,
    );
}

export interface Samples {
  readonly format: SampleFormat | undefined;
  /** In bytes, where that is known. */
  readonly size: number | undefined;
  readonly read: Read;
}
