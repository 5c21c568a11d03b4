import { countTo } from '../support/lists.js';

/**
 * The name of a C++ function or variable without its parameters, such as `dsp::mix`, from its name in the Itanium ABI.
 * Undefined for any other name, and for operators, constructors and members of templates.
 */
function plainCppName(mangled: string): string | undefined {
  const [start, nested] = /^_?_Z(?:(N)[rVK]*[RO]?)?/.exec(mangled) ?? [];
  if (!start) return undefined;
  const parts: string[] = [];
  // A name may be marked as static before it, and tagged after it.
  const part = /(St)|(B)?L?(\d+)/y;
  part.lastIndex = start.length;
  let end = start.length;
  for (let found = part.exec(mangled); found; found = part.exec(mangled)) {
    const [, standard, tag, digits = '0'] = found;
    const name = standard ? 'std' : mangled.slice(part.lastIndex, part.lastIndex + Number(digits));
    end = part.lastIndex += Number(digits);
    if (!tag && !name.startsWith('_GLOBAL__N')) parts.push(name);
    if (!nested && !standard) break;
  }
  // What follows a whole name is its end, the arguments of a function template, or parameters.
  const isWhole =
    !nested || mangled[end] === 'E' || (mangled[end] === 'I' && /^I[^N]*?EE[^\d]/.test(mangled.slice(end, end + 200)));
  return isWhole && parts.length > 0 ? parts.join('::') : undefined;
}

/** Rust's newer scheme: a crate, and a part for each module or function around the name. Undefined for any other path. */
function plainRustName(mangled: string): string | undefined {
  const [start, nesting] = /^_?_R((?:N[a-z]){1,50})C/.exec(mangled) ?? [];
  if (!start) return undefined;
  const part = /(?:s[a-z\d]{0,20}_)?(\d{1,4})_?/iy;
  part.lastIndex = start.length;
  const parts = countTo(1 + nesting.length / 2).map(() => {
    const length = Number(part.exec(mangled)?.[1] ?? 0);
    return mangled.slice(part.lastIndex, (part.lastIndex += length));
  });
  return parts.includes('') ? undefined : parts.join('::');
}

/** The name that a C++ or Rust programmer wrote. Rust's older scheme is that of C++, with a hash at its end. */
export const plainName = (mangled: string): string | undefined =>
  plainRustName(mangled) ?? plainCppName(mangled)?.replace(/::h[\da-f]{16}$/, '');
