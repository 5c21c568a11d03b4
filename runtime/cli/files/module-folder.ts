// The folder that `generate` or `compile` writes a module to.

import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SatlaneError } from '../../errors/error.js';
import { attempt } from '../failure.js';
import { writeFully } from './descriptors.js';
import { Replacement } from './replacement.js';

const CODE_FILES = ['index.js', 'index.d.ts'];

function isModuleScope(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) !== folder && isModuleScope(dirname(folder));
}

export class ModuleFolder {
  /** The first line of every file of code that the command writes. Stored modules have it, so it must never change. */
  private readonly marker: string;
  private needsManifest = false;

  private constructor(
    private readonly path: string,
    private readonly command: string,
  ) {
    this.marker = `// Written by \`satlane ${command}\`, which overwrites this file.`;
  }

  /** Refuses a folder that cannot take the module, before any work is done. */
  static async open(path: string, command: 'generate' | 'compile'): Promise<ModuleFolder> {
    const folder = new ModuleFolder(path, command);
    await attempt(`write to ${path}`, () => folder.check());
    return folder;
  }

  /** Gives the paths of the files, the code first. No file changes unless all could be written. */
  async write(javascript: string, declarations: string): Promise<string[]> {
    const { path, marker } = this;
    const files = new Map(
      [javascript, declarations].map((text, index) => [join(path, CODE_FILES[index]), `${marker}\n\n${text}`]),
    );
    if (this.needsManifest) files.set(join(path, 'package.json'), '{ "type": "module" }\n');
    await attempt(`write to ${path}`, async () => {
      mkdirSync(path, { recursive: true });
      const replacements: Replacement[] = [];
      for (const [name, text] of files) {
        const replacement = new Replacement(name);
        replacements.push(replacement);
        await writeFully(replacement.descriptor, Buffer.from(text));
      }
      for (const replacement of replacements) replacement.commit();
    });
    return [...files.keys()];
  }

  private check(): void {
    const { path } = this;
    for (const file of CODE_FILES.map((name) => join(path, name)).filter((each) => existsSync(each))) {
      if (statSync(file).isFile() && readFileSync(file, 'utf8').trimStart().startsWith(this.marker)) continue;
      throw new SatlaneError(
        'ARGUMENT',
        `${file} was not written by satlane ${this.command}, so it is left alone: choose another --out, or remove it`,
      );
    }
    // Node reads index.js as an ES module only under such a package.json. One is added where it affects no other file.
    this.needsManifest =
      !existsSync(path) || readdirSync(path).every((name) => CODE_FILES.includes(name) || name.startsWith('.'));
    if (this.needsManifest || isModuleScope(resolve(path))) return;
    throw new SatlaneError(
      'ARGUMENT',
      `${path} holds other files and is not in a package of "type": "module", so the module would not import: give --out a folder of its own`,
    );
  }
}
