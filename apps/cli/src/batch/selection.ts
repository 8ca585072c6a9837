import { note, plural } from '../output.js';
import type { BatchFlags } from './flags.js';
import type { Runs, Source } from './task.js';

/** The tasks that --max-length and --shard leave. */
export class Selection<T> {
  /** How many were too long, among those read so far. */
  private tooLong = 0;
  private counted: Promise<number> | undefined;

  constructor(
    private readonly source: Source<T>,
    private readonly flags: Pick<BatchFlags, 'maxLength' | 'shard'>,
  ) {}

  async *runs(): Runs<T> {
    const [from, to] = await this.range();
    let seen = 0;
    for await (const run of this.source.read()) {
      const kept = run.filter(this.fits);
      this.tooLong += run.length - kept.length;
      yield kept.slice(Math.max(0, from - seen), to - seen);
      seen += kept.length;
      if (seen >= to) return;
    }
  }

  /** How many there are; undefined if the input can be read only once. */
  async size(): Promise<number | undefined> {
    if (this.source.reread === undefined) return undefined;
    const [from, to] = await this.range();
    return Math.min(to, await this.count()) - from;
  }

  /** Says how many were too long, and whether any were. One shard has not read them all. */
  noteLeftOut(): boolean {
    const { shard, maxLength = 0 } = this.flags;
    if (shard !== undefined || this.tooLong === 0) return false;
    note(`Left out ${plural(this.tooLong, this.source.noun)} of over ${maxLength} tokens.`);
    return true;
  }

  private readonly fits = (task: T): boolean =>
    this.flags.maxLength === undefined || this.source.lengthOf(task) <= this.flags.maxLength;

  /** A shard is one stretch of the input, so that the outputs in any format merge by being put end to end. */
  private async range(): Promise<[number, number]> {
    const { shard } = this.flags;
    if (shard === undefined) return [0, Infinity];
    const total = await this.count();
    const endOf = (index: number): number => Math.ceil((total * index) / shard.count);
    // The last one reads to the end, where a bad tree may be waiting for its warning.
    return [endOf(shard.index - 1), shard.index === shard.count ? Infinity : endOf(shard.index)];
  }

  private count(): Promise<number> {
    const countAll = async (): Promise<number> => {
      let total = 0;
      for await (const run of this.source.reread?.() ?? []) total += run.filter(this.fits).length;
      return total;
    };
    this.counted ??= countAll();
    return this.counted;
  }
}
