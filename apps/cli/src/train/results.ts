import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Grammar } from '@deduce/grammar';
import type { Iteration } from '@deduce/train';
import { normalize } from '@deduce/train/internal';
import { rounded } from '../batch/text.js';
import { fileError } from '../errors.js';
import { checkWritable, isStream } from '../files.js';
import { grammarFiles, outputGrammar } from '../grammar-output.js';
import { jsonLogWeight, note, plural, warnOnce } from '../output.js';
import type { TrainFlags } from './job.js';

/** Writes the log and the grammar as the iterations end. */
export class Results {
  /** How many iterations the log has from earlier calls. */
  private readonly earlier: number;
  private latest: Grammar | undefined;
  private finished = 0;
  private began = performance.now();

  /** Refuses at once an output that could not be written in the end. `inputs` are the files that must stay as they are. */
  constructor(
    grammar: Grammar,
    private readonly flags: TrainFlags,
    private readonly inputs: readonly string[],
  ) {
    const { output, log, to, merge } = flags;
    const files = grammarFiles(normalize(grammar), output, { format: to, spared: inputs, onWarning: warnOnce });
    for (const path of [...files.map(([name]) => name), log]) if (path) checkWritable(path);
    const goesOn = merge !== undefined && log !== undefined && !isStream(log) && existsSync(log);
    this.earlier = goesOn ? readFileSync(log, 'utf8').split('\n').filter(Boolean).length : 0;
  }

  /** The first iteration's time counts from here. */
  start(): void {
    this.began = performance.now();
  }

  add({ grammar, logLikelihood, logPrior, parsed, skipped }: Iteration): void {
    const { output, log, pseudocount } = this.flags;
    const iteration = this.earlier + ++this.finished;
    this.latest = grammar;
    // A file has each grammar in turn, so that even a crash loses just one iteration. A stream can take only one.
    if (output !== undefined && !isStream(output)) this.flush();
    const ms = Math.round(performance.now() - this.began);
    this.start();
    note(
      `iteration ${iteration}: log likelihood ${rounded(logLikelihood)}, ${parsed} parsed, ${skipped} skipped, ${(ms / 1000).toFixed(1)} s`,
    );
    if (log === undefined) return;
    const prior = pseudocount ? jsonLogWeight(logPrior) : undefined;
    const line = { iteration, logLikelihood, logPrior: prior, parsed, skipped, ms };
    try {
      (iteration === 1 ? writeFileSync : appendFileSync)(log, `${JSON.stringify(line)}\n`);
    } catch (error) {
      throw fileError('write', log, error);
    }
  }

  /** Writes the last grammar, and says where it is. */
  end(grammar: Grammar): void {
    if (this.finished === 0) this.latest = grammar;
    this.flush();
    const { output, prune } = this.flags;
    const zeros = grammar.productions.filter(({ weight }) => weight === 0).length;
    const written = plural(grammar.productions.length - (prune ? zeros : 0), 'production');
    const hint = zeros > 0 && !prune ? `; --prune leaves out the ${zeros} of weight 0` : '';
    if (output !== undefined) note(`Wrote ${written} to ${output}${hint}`);
  }

  interrupt(): void {
    this.flush();
    const { output = 'standard output' } = this.flags;
    const iteration = this.earlier + this.finished;
    note(
      this.finished === 0
        ? 'Stopped in the first iteration, with nothing written.'
        : `Stopped. The grammar of iteration ${iteration} is in ${output}.`,
    );
  }

  private flush(): void {
    const { latest, flags, inputs } = this;
    if (latest === undefined) return;
    this.latest = undefined;
    const productions = latest.productions.filter(({ weight }) => weight > 0 || !flags.prune);
    outputGrammar({ ...latest, productions }, flags.output, { format: flags.to, spared: inputs, onWarning: warnOnce });
  }
}
