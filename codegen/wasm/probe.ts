/** Whether this host can compile a module, and its `run` then gives 1. */
export function passesProbe(bytes: Uint8Array<ArrayBuffer>): boolean {
  if (!WebAssembly.validate(bytes)) return false;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
    machine: { memory: new WebAssembly.Memory({ initial: 1 }) },
  });
  return (exports.run as () => number)() === 1;
}
