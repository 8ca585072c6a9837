/** Sets are forgotten when they take this much memory, since a lexicon can have any number of words. */
const MAX_CACHED_BYTES = 2 ** 26;

/** Makes byte arrays on demand, one for each key, within a bound on their total size. */
export class ByteSets {
  private sets: (Uint8Array | undefined)[];
  private bytes = 0;

  constructor(
    private readonly keyCount: number,
    private readonly make: (key: number) => Uint8Array,
  ) {
    this.sets = new Array(keyCount).fill(undefined);
  }

  get(key: number): Uint8Array {
    return this.sets[key] ?? this.add(key);
  }

  peek(key: number): Uint8Array | undefined {
    return this.sets[key];
  }

  private add(key: number): Uint8Array {
    if (this.bytes > MAX_CACHED_BYTES) {
      this.sets = new Array(this.keyCount).fill(undefined);
      this.bytes = 0;
    }
    const set = this.make(key);
    this.bytes += set.length;
    this.sets[key] = set;
    return set;
  }
}
