/** Keeps the values that were used last, up to a total size. */
export class RecentCache<Value> {
  /** The least recently used first. */
  private readonly values = new Map<string, Value>();
  private readonly mostSize: number;
  private readonly sizeOf: (value: Value) => number;
  private size = 0;

  constructor(mostSize: number, sizeOf: (value: Value) => number) {
    this.mostSize = mostSize;
    this.sizeOf = sizeOf;
  }

  get(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    if (!this.values.delete(key)) this.size += this.sizeOf(value);
    this.values.set(key, value);
    for (const [oldKey, old] of this.values) {
      if (this.size <= this.mostSize) break;
      this.values.delete(oldKey);
      this.size -= this.sizeOf(old);
    }
    return value;
  }
}
