// The source of a module's functions, from runtime/standalone/functions.ts.

import type { Callee } from '../../calls/callee.js';
import type { Signature } from '../../calls/declared/call.js';
import { directParameters, directResult, type DirectParameter } from '../../calls/declared/direct.js';
import { isStruct, type CType } from '../../declarations/types.js';
import { APPLE, type CallingConvention } from '../../support/conventions.js';
import { keyOf, literal, objectOf } from './literals.js';

export interface Exported {
  readonly name: string;
  readonly entry: number;
  readonly callee: Callee;
}

export const conventionSource = (convention: CallingConvention): string => (convention === APPLE ? 'APPLE' : 'AAPCS64');

/** Without what a call never looks at. A pointer needs to know only so much of what it points to. */
function trimmed(type: CType, depth = 0): object {
  const own = { ...type, name: undefined, isPresumed: undefined, reason: undefined };
  if (type.kind === 'pointer') return { ...own, to: depth < 2 ? trimmed(type.to, depth + 1) : { kind: 'void' } };
  if (isStruct(type))
    return { ...own, members: depth > 0 ? [] : type.members.map((each) => ({ ...each, type: trimmed(each.type) })) };
  return 'of' in type ? { ...own, of: trimmed(type.of, depth) } : own;
}

const signatureSource = ({ name, result, parameters, isVariadic, frame }: Signature): string =>
  literal({
    name,
    result: trimmed(result),
    parameters: parameters.map((each) => ({ ...each, type: trimmed(each.type) })),
    isVariadic,
    frame,
  });

function shortWaySource(
  entry: number,
  parameters: readonly DirectParameter[],
  { backend, code }: Callee['process'],
): string {
  const names = parameters.map((_, number) => `a${number}`);
  const tests = [
    `arguments.length !== ${names.length}`,
    'core.depth > 0',
    ...names.map((name, number) => `!take(${number}, ${name})`),
  ];
  const puts = parameters.map(([register, , , floatBits], number) =>
    floatBits
      ? `putFloat(core.view, ${backend.vl}, ${register}, ${floatBits}, values[${number}]);`
      : `core.set(${register}, values[${number}]);`,
  );
  return `({ take, values }, longWay) => function (${names.join(', ')}) {
    if (${tests.join(' || ')}) return longWay.apply(undefined, arguments);
    ${puts.join('\n')}
    core.run(${entry}, ${code.linker.image.stackTop});
    return read();
  }`;
}

function declaredSource({ entry, callee }: Exported, signature: Signature): string {
  const reader = directResult(signature.result);
  const read = reader ? `RESULT_READERS.${reader}(core.buffer)` : 'decodedResult(core)';
  const start = `core, ${entry}, ${signatureSource(signature)}`;
  if (signature.isVariadic) return `variadicFunction(${start}, ${read}, ${conventionSource(callee.convention)})`;
  const direct = reader && directParameters(signature);
  if (!direct) return `declaredFunction(${start}, ${read})`;
  return `((read) => withShortWay(core, declaredFunction(${start}, read), ${literal(direct)}, ${shortWaySource(entry, direct, callee.process)}))(${read})`;
}

function functionSource(exported: Exported): string {
  const { signatures, convention } = exported.callee;
  const [first, method] = signatures.map((each) => declaredSource(exported, each));
  if (!first) return `namedFunction(core, ${exported.entry}, ${conventionSource(convention)})`;
  if (!method) return first;
  return `((plain, method) => (...args) => (args.length > ${signatures[0].parameters.length} ? method : plain)(...args))(${first}, ${method})`;
}

export const functionsSource = (all: readonly Exported[]): string =>
  `(core) => (${objectOf(Object.fromEntries(all.map((each) => [keyOf(each.name), functionSource(each)])))})`;

function kindsIn(type: CType): string[] {
  const parts = isStruct(type) ? type.members.map((each) => each.type) : 'of' in type ? [type.of] : [];
  return [type.kind, ...parts.flatMap(kindsIn)];
}

export function writersSource(all: readonly Exported[]): string {
  const kinds = all
    .flatMap(({ callee }) => callee.signatures)
    .flatMap(({ parameters, isVariadic }) => [
      ...parameters.flatMap(({ type }) => kindsIn(type)),
      ...(isVariadic ? ['integer', 'float', 'pointer'] : []),
    ]);
  return objectOf(Object.fromEntries(kinds.map((kind) => [kind, `WRITERS.${kind}`])));
}
