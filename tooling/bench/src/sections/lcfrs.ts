import { writeGrammar } from '@deduce/grammar-io';
import { extractGrammar, type Sentence } from '@deduce/treebank';
import { loadTreebank } from '@deduce/treebank/node';
import { alpinoSentences, countedSentences, dataPath, tabledSentences } from '../data.js';
import { deduce, scratchFile } from '../harness.js';
import type { Job } from '../job.js';
import { check, median, startTable, sum, time, whole } from '../report.js';

export function mcfg(): void {
  const row = startTable(
    'A Minimalist Grammar as an MCFG of fan-out 6',
    'Grammar',
    'Schema',
    'Preparing',
    'Median sentence',
    'Slowest',
    'Answers',
  );
  const { sentences, answers } = tabledSentences('mcfg/larsonian1.tsv');
  for (const [file, task] of [
    ['larsonian1.mcfg', 'count'],
    ['larsonian1.wmcfg', 'best'],
  ] as const) {
    const expected = answers.map(([count, logProb]) => (task === 'count' ? count : Number(logProb)));
    for (const schema of ['lcfrs-cyk', 'lcfrs-earley']) {
      // A one-word sentence goes first, since the first sentence also pays for generating the code.
      const job = {
        grammar: dataPath(`mcfg/${file}`),
        sentences: [sentences[0].slice(0, 1), ...sentences],
        schema,
        task,
        passes: 1,
      };
      const { each: [first, ...each] = [], preparing = 0, answers: found } = deduce(job);
      row(
        file,
        schema,
        time(preparing + first),
        time(median(each)),
        time(Math.max(...each)),
        check(found.slice(1), expected),
      );
    }
  }
}

/** Kallmeyer and Maier's set-up: an unbinarized grammar from the first 1,000 trees, and the next 100 sentences. */
async function firstTrees(): Promise<Job> {
  const trees: Sentence[] = [];
  for await (const sentence of loadTreebank(dataPath('alpino/train.export'))) if (trees.push(sentence) === 1100) break;
  const grammar = await extractGrammar(trees.slice(0, 1000), { terminals: 'tags', binarize: 'none' });
  return {
    grammar: scratchFile('first-trees.lcfrs', writeGrammar(grammar, 'clauses').text),
    sentences: trees.slice(1000).map(({ tokens }) => tokens.map(({ tag }) => tag as string)),
    schema: 'lcfrs-earley',
    task: 'count',
    passes: 1,
  };
}

export async function kallmeyerMaier(): Promise<void> {
  const job = await firstTrees();
  const row = startTable(
    "Kallmeyer and Maier's experiment, on Alpino",
    'Words',
    'Parsed',
    'Filters',
    'Mean items',
    'Mean time',
    'Slowest',
    'Counts',
  );
  for (const [shortest, longest] of [
    [1, 10],
    [11, 20],
    [21, 35],
  ]) {
    const sentences = job.sentences.filter(({ length }) => length >= shortest && length <= longest);
    const [on, off] = [deduce({ ...job, sentences }), deduce({ ...job, sentences, filters: [] })];
    for (const outcome of [on, off]) {
      const { answers, items, seconds, each = [] } = outcome;
      row(
        `${shortest}–${longest}`,
        `${answers.filter((count) => count !== '0').length} of ${sentences.length}`,
        outcome === on ? 'on' : 'off',
        whole(sum(items) / sentences.length),
        time(seconds[0] / sentences.length),
        time(Math.max(...each)),
        outcome === on ? check(on.answers, off.answers).replace('right', 'as with none') : '',
      );
    }
  }
}

export async function filters(): Promise<void> {
  const trees = await firstTrees();
  const sound = ['length', 'terminal', 'left-corner'];
  const atis = { grammar: dataPath('cfg/atis.cfg'), sentences: countedSentences('atis').sentences, passes: 1 };
  const alpino = {
    grammar: dataPath('alpino/plcfrs.rules'),
    sentences: alpinoSentences('plcfrs', 11, 15).sentences,
    passes: 1,
  };
  const works: [string, Job, string[]][] = [
    ['ATIS, earley-folded', { ...atis, schema: 'earley-folded', passes: 5 }, sound],
    [
      '1,000 Alpino trees, up to 15 words, lcfrs-earley',
      { ...trees, sentences: trees.sentences.filter(({ length }) => length <= 15) },
      sound,
    ],
    [
      'Alpino PLCFRS, 11–15 words, best tree, lcfrs-cyk',
      { ...alpino, schema: 'lcfrs-cyk', task: 'best' },
      ['length', 'left-corner', 'bound'],
    ],
  ];
  const row = startTable('Each filter alone, and all together', 'Work', 'Filters', 'Items', 'Time', 'Answers');
  for (const [title, job, names] of works) {
    let unfiltered: readonly unknown[] | undefined;
    for (const chosen of [[], ...names.map((name) => [name]), names]) {
      const { answers, items, seconds } = deduce({ ...job, filters: chosen });
      const agreement = unfiltered ? check(answers, unfiltered).replace('right', 'as with none') : '';
      row(
        unfiltered ? '' : title,
        chosen === names ? 'all' : (chosen[0] ?? 'none'),
        whole(sum(items)),
        time(median(seconds)),
        agreement,
      );
      unfiltered ??= answers;
    }
  }
}
