// All that is known of a program's files before anything is linked. The processes of one check share it.

import { memoize, once } from '../../codegen/caches.js';
import { builtInObject } from './built-in-object.js';
import { DebugInformation } from './dwarf/index.js';
import { Image } from './image.js';
import type { LinkInput, ObjectFile } from './object.js';
import { Symbols } from './symbols.js';

export class Layout {
  readonly inputs: readonly LinkInput[];
  readonly image: Image;
  readonly symbols: Symbols;
  readonly warnings = new Set<string>();
  private readonly debug = once(() => new DebugInformation(this.image, (message) => this.warnings.add(message)));
  private readonly debugSectionsOf = memoize((file: ObjectFile) =>
    ['line', 'info'].filter((name) => file.contents().debugSections?.(`.debug_${name}`).length),
  );

  constructor(given: readonly LinkInput[]) {
    this.inputs = [...given, { files: [builtInObject()] }];
    this.image = new Image(this.inputs.flatMap(({ files }) => files));
    this.symbols = new Symbols(this.inputs, this.image);
  }

  /** Undefined where a file lacks that section, so that the code which reads it is not loaded. */
  debugFor(file: ObjectFile | undefined, section: 'line' | 'info'): DebugInformation | undefined {
    return file && this.debugSectionsOf(file).includes(section) ? this.debug() : undefined;
  }
}
