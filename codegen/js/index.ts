// What the runtime asks of this back end. On Node it is loaded on first use, as a bundle of its own.
export { blockSource } from './block.js';
export { compileKernel } from './kernel.js';
export { allStrategies } from './strategies/index.js';
export { streamSource } from './stream.js';
