// Writes a type as C, in a way that the parser of declarations reads back.

import type { FloatType } from '../../codegen/float-formats.js';
import type { CType, Declaration } from './types.js';

const INTEGER_NAMES: Readonly<Record<number, string>> = {
  8: 'char',
  16: 'short',
  32: 'int',
  64: 'long',
  128: '__int128',
};
const FLOAT_NAMES: Readonly<Record<FloatType, string>> = {
  f16: '_Float16',
  bf16: '__bf16',
  f32: 'float',
  f64: 'double',
};

function laneName(type: CType): string {
  if (type.kind === 'float') return `${type.float === 'bf16' ? 'b' : ''}float${type.bits}`;
  return type.kind === 'integer' ? `${type.signed ? '' : 'u'}int${type.bits}` : 'bool';
}

export function spelling(type: CType): string {
  if (type.name !== undefined) return type.name;
  switch (type.kind) {
    case 'integer':
      if (type.role === 'text') return 'char';
      return `${!type.signed ? 'unsigned ' : type.bits === 8 ? 'signed ' : ''}${INTEGER_NAMES[type.bits]}`;
    case 'float':
      return FLOAT_NAMES[type.float];
    case 'complex':
      return `${spelling(type.of)} _Complex`;
    case 'vector':
      return `${laneName(type.of)}x${type.length}_t`;
    case 'scalable':
      return `sv${laneName(type.of)}_t`;
    case 'tuple':
      return spelling(type.of).replace(/_t$/, `x${type.length}_t`);
    case 'array':
      return `${spelling(type.of)}[${type.length}]`;
    case 'pointer': {
      const to = spelling(type.to);
      if (to.endsWith('*')) return `${to}${type.isToConstant ? 'const *' : '*'}`;
      return `${type.isToConstant ? 'const ' : ''}${to} *`;
    }
    default:
      return type.kind;
  }
}

/** Names that are no identifiers, as those of parameters without one, are left out. */
export function declarationText({ name, result, parameters, isVariadic }: Declaration): string {
  const declare = (type: CType, own = ''): string => `${spelling(type)} ${own}`.replace('* ', '*').trim();
  const list = [
    ...parameters.map((each) => declare(each.type, /^`(\w+)`$/.exec(each.name)?.[1])),
    ...(isVariadic ? ['...'] : []),
  ];
  return `${declare(result, name)}(${list.join(', ') || 'void'})`;
}
