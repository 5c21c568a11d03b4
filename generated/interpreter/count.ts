// Written by `npm run generate`. Edit codegen/ instead.
export const KERNEL_COUNT = 6132;
