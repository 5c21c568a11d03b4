/** Values by name. When it is full, the oldest makes room. */
export class BoundedCache<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  get(key: string, create: () => Value): Value {
    let value = this.values.get(key);
    if (value === undefined) {
      value = create();
      if (this.values.size >= this.capacity) this.values.delete(this.values.keys().next().value as string);
      this.values.set(key, value);
    }
    return value;
  }
}

/** More than the kernels of one VL, so a machine never compiles one twice. */
export const KERNEL_CACHE_SIZE = 8192;
