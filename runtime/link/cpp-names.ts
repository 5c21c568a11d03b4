/**
 * The name of a C++ function or variable without its parameters, such as `dsp::mix`, from its name in the Itanium ABI.
 * Undefined for any other name, and for operators, constructors and members of templates.
 */
export function plainCppName(mangled: string): string | undefined {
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
