// All that a module of `satlane compile` may hold of satlane. The bundler keeps only what that module names.

export { floatUnitOf } from '../../codegen/softfloat/unit.js';
export { putFloat } from '../calls/declared/direct.js';
export { WRITERS } from '../calls/declared/writers.js';
export { RESULT_READERS } from '../calls/results.js';
export * from '../libc/families.js';
export { AAPCS64, APPLE } from '../support/conventions.js';
export { forThisHost, jsEngine, wasmEngine } from './engines.js';
export { declaredFunction, decodedResult, namedFunction, variadicFunction, withShortWay } from './functions.js';
export { builtInFunction, Host, indirectFunction, libraryOf } from './host.js';
export { instantiateProgram } from './instance.js';
