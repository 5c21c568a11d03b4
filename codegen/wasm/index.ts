// What the runtime asks of this back end. On Node it is loaded on first use, as a bundle of its own.
export { canFusePorts } from '../lift/block.js';
export { blockModule, regionModule, routineModule } from './module.js';
