import { numberGrammar, removeUseless } from '@deduce/grammar';
import { loadGrammar } from '@deduce/grammar-io/node';
import { asLines, countedSentences, dataPath } from '../data.js';
import { attempt, type Contender, cli, jsonLines, scratchFile } from '../harness.js';
import type { Job } from '../job.js';
import { check, median, megabytes, startTable, time, times } from '../report.js';

const GRAMMARS = { atis: 'ATIS', commandtalk: 'CommandTalk' };
/** One pass of these takes so long that warming up and noise don't matter. */
const SLOW: Record<string, readonly Contender[]> = { atis: ['nearley', 'NLTK'], commandtalk: ['NLTK'] };
/** Node optimises the code that runs once a sentence only after some thousand sentences, and on the same core. */
const WARM_UP_PASSES = 40;
const PASSES = 5;

/** Marpa gets numbers rather than the grammar's text, which only helps it. */
function jobFor(name: string): Omit<Job, 'passes'> {
  const grammar = dataPath(`cfg/${name}.cfg`);
  const { sentences } = countedSentences(name);
  const numbered = numberGrammar(removeUseless(loadGrammar(grammar, { onWarning() {} })).grammar);
  const first = numbered.nonterminals.length;
  const rules = numbered.productions.map(({ lhs, args }) => [
    lhs,
    ...args[0].map(({ isTerminal, symbol }) => symbol + (isTerminal ? first : 0)),
  ]);
  const tokens = sentences.map((words) =>
    words.map((word) => first + (numbered.terminalNumbers.get(word) ?? -first - 1)),
  );
  return {
    grammar,
    sentences,
    numberedGrammar: scratchFile('rules.txt', asLines([[first + numbered.terminals.length, numbered.start], ...rules])),
    numberedSentences: scratchFile('tokens.txt', asLines(tokens)),
  };
}

const acceptances = (counts: readonly string[]): number[] => counts.map((count) => Number(count !== '0'));

export function warm(): void {
  const row = startTable(
    'Context-free grammars, warm',
    'Grammar',
    'Parser',
    'Warm',
    'Ratio',
    'Passes 2–6',
    'Peak memory',
    'Answers',
  );
  for (const [name, title] of Object.entries(GRAMMARS)) {
    const job = jobFor(name);
    const { answers } = countedSentences(name);
    let ours = 0;
    for (const parser of ['earley-folded', 'cyk', 'earley', 'Marpa', 'nearley', 'NLTK'] as const) {
      const contender = parser === 'Marpa' || parser === 'nearley' || parser === 'NLTK' ? parser : 'Deduce';
      const onNode = contender === 'Deduce' || contender === 'nearley';
      const passes = SLOW[name].includes(contender) ? 1 : PASSES + (onNode ? WARM_UP_PASSES : 0);
      const outcome = attempt(contender, { ...job, schema: parser, passes });
      if (outcome === undefined) {
        row(title, parser, 'not installed', '', '', '', '');
        continue;
      }
      const seconds = median(outcome.seconds.slice(-PASSES));
      ours ||= seconds;
      const early = passes > PASSES ? time(median(outcome.seconds.slice(1, 1 + PASSES))) : '';
      const right = check(outcome.answers, onNode ? answers : acceptances(answers));
      row(title, parser, time(seconds), times(seconds / ours), early, megabytes(outcome.peakMb), right);
    }
  }
}

export function cold(): void {
  const row = startTable(
    'Context-free grammars, as a whole process',
    'Grammar',
    'Parser',
    'Time',
    "Share of Marpa's",
    'Peak memory',
    'Answers',
  );
  for (const [name, title] of Object.entries(GRAMMARS)) {
    const job = jobFor(name);
    const { answers } = countedSentences(name);
    const input = scratchFile('sentences.txt', asLines(job.sentences));
    const args = ['parse', job.grammar, '--input', input, '--count', '--format', 'jsonl'];
    const runs = Array.from({ length: PASSES }, () => ({
      ours: cli(args),
      unpinned: cli(args, []),
      marpa: attempt('Marpa', { ...job, passes: 1 }),
    }));
    const theirs = median(runs.map(({ marpa }) => marpa?.wall ?? Number.NaN));
    for (const [which, label] of [
      ['ours', 'deduce parse'],
      ['unpinned', 'deduce parse, not pinned'],
    ] as const) {
      const seconds = median(runs.map((run) => run[which].wall));
      const counts = jsonLines<{ count: string }>(runs[0][which]).map(({ count }) => count);
      const share = Number.isNaN(theirs) ? '' : `${Math.round((100 * seconds) / theirs)}%`;
      row(title, label, time(seconds), share, megabytes(runs[0][which].peakMb), check(counts, answers));
    }
    const [{ marpa }] = runs;
    if (marpa)
      row(title, 'Marpa', time(theirs), '100%', megabytes(marpa.peakMb), check(marpa.answers, acceptances(answers)));
  }
}
