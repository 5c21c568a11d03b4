// The names in a program: which definition a reference means, and which function an address lies in.
import { memoize } from '../../codegen/caches.js';
import { alternatives } from '../../codegen/isa/operands/tokens.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { nearestNames } from '../errors/suggestions.js';
import { lastAtMost } from '../support/numbers.js';
import type { Image, Placed } from './image.js';
import { sectionAt, type ObjectFile, type ObjectSymbol, type Section } from './object.js';

export interface Definition {
  readonly symbol: ObjectSymbol;
  readonly object: Placed;
}

export const addressOf = ({ symbol, object }: Definition): number => object.base + (symbol.value as number);

function isInCode(file: ObjectFile, { kind, value }: ObjectSymbol): boolean {
  return (
    (kind === 'function' || kind === 'label') && typeof value === 'number' && Boolean(sectionAt(file, value)?.isCode)
  );
}

const isDeclared = ({ kind, binding }: ObjectSymbol): boolean => kind === 'function' || binding !== 'local';

/** In ascending order. A plain label is one only where it lies in no declared function. */
function functionsOf(object: Placed): Definition[] {
  const { file } = object;
  const named = file.symbols.filter((symbol) => isInCode(file, symbol) && !/^(\$|\.L|$)/.test(symbol.name));
  named.sort((a, b) => (a.value as number) - (b.value as number) || Number(isDeclared(b)) - Number(isDeclared(a)));
  let end = 0;
  return named.flatMap((symbol) => {
    const start = symbol.value as number;
    const { offset, size } = sectionAt(file, start) as Section;
    if (isDeclared(symbol)) end = symbol.size > 0 ? start + symbol.size : offset + size;
    return isDeclared(symbol) || start >= end ? [{ symbol, object }] : [];
  });
}

export class Symbols {
  /** The definitions that other objects see, strong ones first. */
  private readonly exported = new Map<string, Definition[]>();
  private readonly functionsIn = memoize(functionsOf);

  constructor(private readonly image: Image) {
    for (const binding of ['global', 'weak']) {
      for (const object of image.objects) {
        for (const symbol of object.file.symbols) {
          if (symbol.binding !== binding || symbol.value === undefined) continue;
          const earlier = this.exported.get(symbol.name);
          if (earlier) earlier.push({ symbol, object });
          else this.exported.set(symbol.name, [{ symbol, object }]);
        }
      }
    }
  }

  /** More than one where the inputs leave it open. As with a linker, objects come before libraries, and then order decides. */
  resolve(name: string): Definition[] {
    const all = this.exported.get(name) ?? [];
    const strong = all.filter(({ symbol, object }) => symbol.binding === 'global' && !object.file.isLibrary);
    return strong.length > 0 ? strong : all.slice(0, 1);
  }

  allFunctions(): Definition[] {
    return this.image.objects.flatMap((object) => this.functionsIn(object));
  }

  functionNames(): string[] {
    return [...new Set(this.allFunctions().map(({ symbol }) => symbol.name))];
  }

  functionAt(address: number): Definition | undefined {
    const object = this.image.objectAt(address);
    const last = object && lastAtMost(this.functionsIn(object), addressOf, address);
    const isInside =
      last && sectionAt(object.file, last.symbol.value as number) === sectionAt(object.file, address - object.base);
    return isInside ? last : undefined;
  }

  /** The function that a user names, perhaps as `member.o:name`. */
  named(name: string): Definition {
    // Apple's tools put an underscore before a C name.
    const [first, ...others] = [name, `_${name}`].reduce<Definition[]>(
      (found, each) => (found.length > 0 ? found : this.candidates(each)),
      [],
    );
    if (others.some((other) => addressOf(other) !== addressOf(first))) {
      const choices = [first, ...others].slice(0, 8).map((each) => JSON.stringify(qualifiedName(each)));
      throw new SatlaneError(
        'ARGUMENT',
        `${others.length + 1} functions are called ${describe(name)}: choose one as ${alternatives(choices)}`,
      );
    }
    if (first) return first;
    const names = this.functionNames();
    const near = nearestNames(name, names);
    const hint =
      near.length > 0
        ? `did you mean ${alternatives(near)}?`
        : names.length === 0
          ? 'the code has no functions'
          : `program.symbols and \`satlane functions\` list the ${names.length} that there are`;
    throw new SatlaneError(
      'ARGUMENT',
      `there is no function ${describe(name)}${this.exported.has(name) ? ', only another kind of symbol' : ''}: ${hint}`,
    );
  }

  private candidates(name: string): Definition[] {
    const inCode = ({ symbol, object }: Definition): boolean => isInCode(object.file, symbol);
    const exported = (this.exported.get(name) ?? []).filter(inCode);
    const strong = exported.filter(({ symbol }) => symbol.binding === 'global');
    if (exported.length > 0) return strong.length > 0 ? strong : exported.slice(0, 1);
    const functions = this.allFunctions().filter(
      (each) => each.symbol.name === name || (name.includes(':') && qualifiedName(each) === name),
    );
    if (functions.length > 0) return functions;
    return this.image.objects
      .flatMap((object) =>
        object.file.symbols
          .filter((symbol) => symbol.kind === 'label' && symbol.name === name)
          .map((symbol) => ({ symbol, object })),
      )
      .filter(inCode);
  }
}

/** `member.o:name`. An executable may have several of one name, which their offsets tell apart. */
export function qualifiedName({ symbol, object: { file } }: Definition): string {
  const isRepeated =
    symbol.binding === 'local' &&
    (file.isLinked || file.lines) &&
    file.symbols.some(
      (other) => other.value !== symbol.value && other.kind === symbol.kind && other.name === symbol.name,
    );
  return `${file.name}${isRepeated ? `+0x${symbol.value?.toString(16)}` : ''}:${symbol.name}`;
}
