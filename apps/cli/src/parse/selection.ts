import type { InputSentence, SentenceRuns, SentenceSource } from '../sentences.js';
import type { ParseFlags } from './job.js';

/** The sentences that --max-length and --shard leave. */
export class Selection {
  /** How many were too long, among those read so far. */
  tooLong = 0;
  private counted: Promise<number> | undefined;

  constructor(
    private readonly source: SentenceSource,
    private readonly flags: ParseFlags,
  ) {}

  async *runs(): SentenceRuns {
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

  private readonly fits = ({ tokens }: InputSentence): boolean => tokens.length <= (this.flags.maxLength ?? Infinity);

  /** A shard is one stretch of the input, so that the outputs in any format merge by being put end to end. */
  private async range(): Promise<[number, number]> {
    const { shard } = this.flags;
    if (shard === undefined) return [0, Infinity];
    const total = await this.count();
    return [Math.ceil((total * (shard.index - 1)) / shard.count), Math.ceil((total * shard.index) / shard.count)];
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
