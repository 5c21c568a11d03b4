// All that a module of `satlane compile` may hold of satlane. The bundler keeps only what that module names.

export { floatUnitOf } from '../../codegen/softfloat/unit.js';
export { inFloatRegister, inRegister, putFloat } from '../calls/declared/call.js';
export { directArguments } from '../calls/declared/direct.js';
export { integerCheck, pointerCheck, tableCheck, textCheck } from '../calls/declared/scalars.js';
export { RESULT_READERS } from '../calls/results.js';
export * from '../libc/families.js';
export { AAPCS64, APPLE } from '../support/conventions.js';
export { forThisHost, jsEngine, wasmEngine } from './engines.js';
export { declaredFunction, namedFunction, plainFunction } from './functions.js';
export { builtInFunction, Host, indirectFunction, libraryOf } from './host.js';
export { instantiateProgram } from './instance.js';
export { withModes } from './modes.js';
export { registersFor } from './registers.js';
