// Those that a plain machine starts with. The build for browsers has none, so a page that loads no program is smaller.
export { PROGRAM_KERNELS as MACHINE_KERNELS } from './program-kernels.js';
