// The names in a program as its user sees them: which function a name means, and which one an address lies in.

import { memoize } from '../../codegen/caches.js';
import { alternatives } from '../../codegen/isa/operands/tokens.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { nearestNames } from '../errors/suggestions.js';
import { addTo } from '../support/lists.js';
import { lastAtMost } from '../support/numbers.js';
import type { Image } from './image.js';
import { plainName } from './mangled-names.js';
import { isLinked, type Contents, type LinkInput, type ObjectFile, type ObjectSymbol, type Section } from './object.js';
import { addressOf, type Definition } from './resolver.js';

const isInCode = ({ kind, section, value }: ObjectSymbol): boolean =>
  kind !== 'other' && section?.kind === 'code' && Number(value) < section.size;

const isDeclared = ({ kind, binding }: ObjectSymbol): boolean => kind === 'function' || binding !== 'local';

/** In ascending order. A plain label is one only where it lies in no declared function. */
function functionsOf(file: ObjectFile, { symbols }: Contents): Definition[] {
  const named = symbols
    .filter((symbol) => isInCode(symbol) && symbol.kind !== 'indirect' && !/^(\$|\.L|$)/.test(symbol.name))
    .map((symbol) => ({ symbol, file }));
  named.sort((a, b) => addressOf(a) - addressOf(b) || Number(isDeclared(b.symbol)) - Number(isDeclared(a.symbol)));
  let end = 0;
  return named.filter((each) => {
    const { symbol } = each;
    const { address, size } = symbol.section as Section;
    if (isDeclared(symbol)) end = symbol.size > 0 ? addressOf(each) + symbol.size : address + size;
    return isDeclared(symbol) || addressOf(each) >= end;
  });
}

const externalsByName = (file: ObjectFile): Map<string, ObjectSymbol[]> => {
  const byName = new Map<string, ObjectSymbol[]>();
  for (const symbol of file.contents().externals)
    if (symbol.value !== undefined && (symbol.version?.isDefault ?? true)) addTo(byName, symbol.name, symbol);
  return byName;
};

export class Symbols {
  private readonly functionsIn = memoize((file: ObjectFile) => functionsOf(file, this.image.contentsOf(file)));
  private readonly externalsIn = memoize(externalsByName);

  constructor(
    private readonly inputs: readonly LinkInput[],
    private readonly image: Image,
  ) {}

  allFunctions(): Definition[] {
    return this.image.files.flatMap((file) => (file.isBuiltIn ? [] : this.functionsIn(file)));
  }

  functionNames(): string[] {
    return [...new Set(this.allFunctions().map(({ symbol }) => symbol.name))];
  }

  functionAt(address: number): Definition | undefined {
    const section = this.image.sectionAt(address);
    const last = section?.file && lastAtMost(this.functionsIn(section.file), addressOf, address);
    return last?.symbol.section === section ? last : undefined;
  }

  /** The function that a user names, perhaps as `member.o:name`, or in C++ as `space::name`. */
  named(name: string): Definition {
    const found = this.unique(name, isInCode);
    if (found) return found;
    const names = this.functionNames();
    const near = nearestNames(name, [...names, ...names.flatMap((each) => plainName(each) ?? [])]);
    const hint =
      near.length > 0
        ? `did you mean ${alternatives(near)}?`
        : names.length === 0
          ? 'the code has no functions'
          : `program.symbols and \`satlane functions\` list the ${names.length} that there are`;
    throw new SatlaneError(
      'ARGUMENT',
      `there is no function ${describe(name)}${this.exported(name).length > 0 ? ', only another kind of symbol' : ''}: ${hint}`,
    );
  }

  hasFunction(name: string): boolean {
    return this.unique(name, isInCode) !== undefined;
  }

  builtIn(name: string): Definition | undefined {
    return this.exported(name).find(({ file }) => file.isBuiltIn);
  }

  /** A function or a variable. */
  anyNamed(name: string): Definition {
    return this.unique(name, ({ value }) => value !== undefined) ?? this.named(name);
  }

  /** `member.o:name`. An executable may have several of one name, which their offsets tell apart. */
  qualifiedName(definition: Definition): string {
    const { symbol, file } = definition;
    const isRepeated =
      symbol.binding === 'local' &&
      (isLinked(file) || file.isText) &&
      file
        .contents()
        .symbols.some(
          (other) =>
            other.name === symbol.name &&
            other.kind === symbol.kind &&
            addressOf({ symbol: other, file }) !== addressOf(definition),
        );
    return `${file.name}${isRepeated ? `+0x${(addressOf(definition) - this.image.placeOf(file).base).toString(16)}` : ''}:${symbol.name}`;
  }

  private unique(name: string, fits: (symbol: ObjectSymbol) => boolean): Definition | undefined {
    // Apple's tools put an underscore before a C name.
    let found = this.candidates(name, fits);
    if (found.length === 0) found = this.candidates(`_${name}`, fits);
    if (found.length === 0)
      found = [...new Set(this.everySymbol(fits).map(({ symbol }) => symbol.name))]
        .filter((each) => plainName(each) === name)
        .flatMap((each) => this.candidates(each, fits));
    if (found.every((other) => addressOf(other) === addressOf(found[0]))) return found[0];
    const choices = found
      .slice(0, 8)
      .map((each) => JSON.stringify(each.symbol.name.endsWith(name) ? this.qualifiedName(each) : each.symbol.name));
    throw new SatlaneError(
      'ARGUMENT',
      `${found.length} functions are called ${describe(name)}: choose one as ${alternatives(choices)}`,
    );
  }

  private exported(name: string): Definition[] {
    const found: Definition[] = [];
    for (const { files, index } of this.inputs) {
      for (const number of index ? (index.get(name) ?? []) : [0]) {
        const file = files[number];
        this.image.contentsOf(file);
        for (const symbol of this.externalsIn(file).get(name) ?? []) found.push({ symbol, file });
      }
    }
    return found;
  }

  private everySymbol(fits: (symbol: ObjectSymbol) => boolean): Definition[] {
    return this.image.files.flatMap((file) =>
      this.image
        .contentsOf(file)
        .symbols.filter(fits)
        .map((symbol) => ({ symbol, file })),
    );
  }

  private candidates(name: string, fits: (symbol: ObjectSymbol) => boolean): Definition[] {
    const exported = this.exported(name).filter(({ symbol }) => fits(symbol));
    const own = exported.filter(({ file }) => file.role === 'object' && !file.isBuiltIn);
    const strong = (own.length > 0 ? own : exported).filter(
      ({ symbol, file }) => symbol.binding === 'global' && !symbol.section?.group && !file.isBuiltIn,
    );
    if (exported.length > 0) return strong.length > 0 ? strong : [own[0] ?? exported[0]];
    const functions = this.allFunctions().filter(
      (each) =>
        each.symbol.name === name || (name.endsWith(`:${each.symbol.name}`) && this.qualifiedName(each) === name),
    );
    return functions.length > 0 ? functions : this.everySymbol((symbol) => symbol.name === name && fits(symbol));
  }
}
