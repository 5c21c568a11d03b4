// The ready kernels that a program's interpreter starts with. The build for browsers has only the first two groups.

import { advsimdKernels } from '../../../generated/interpreter/advsimd.js';
import { advsimdFloatKernels } from '../../../generated/interpreter/advsimdFloat.js';
import { baseKernels } from '../../../generated/interpreter/base.js';
import { sveKernels } from '../../../generated/interpreter/sve.js';
import { sveFloatKernels } from '../../../generated/interpreter/sveFloat.js';
import type { KernelSources } from './kernel-groups.js';

export const PROGRAM_KERNELS: KernelSources = [
  baseKernels,
  advsimdKernels,
  sveKernels,
  advsimdFloatKernels,
  sveFloatKernels,
];
