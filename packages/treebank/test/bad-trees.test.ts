import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  evaluate,
  extractGrammar,
  readEvalParameters,
  readTreebank,
  sentenceTree,
  TreebankError,
  writeSentence,
} from '../src/index.js';
import {
  ALPINO,
  CONLL_2009,
  CONLLU,
  CONLLU_PLUS,
  conll,
  EXPORT,
  EXPORT_TREE,
  MALT,
  PENN,
  read,
  TIGER,
  tabs,
} from './helpers.js';

const tree = (word) => `(S (NP (N ${word})))\n`;
const tall = (word) => `( (S\n    (NP (N ${word}))\n    (V v)))\n`;
const flush = (word) => `(S\n(NP (N ${word}))\n(V v))\n`;
const negra = (word) => tabs(`#BOS 1\n${word} N -- -- 0\n#EOS 1\n`);
const column = (word) => `${conll(`${word}/N/0/root`)}\n`;
const tiger = (word) => `<s id="1"><t id="t" word="${word}"/></s>\n`;
const alpino = (word) => `<alpino_ds><node begin="0" word="${word}"/></alpino_ds>\n`;

test.each([
  ['a missing ")"', tree, (text) => text.replace(')', '')],
  ['a missing ")" under an unlabelled root', tall, (text) => text.replace(')', '')],
  ['a missing ")" with no indentation', flush, (text) => text.replace(')', '')],
  ['an early ")"', tall, (text) => text.replace('))', '))))')],
  ['a late ")"', tree, (text) => text.replace(')', '))')],
  ['an index used twice', tree, () => '(S (N 0=x) (N 0=y))\n'],
  ['no #EOS', negra, (text) => text.replace('#EOS 1\n', '')],
  ['no #BOS', negra, (text) => text.replace('#BOS 1\n', '')],
  ['a short row', negra, (text) => text.replace('\t--\t--', '')],
  ['an unknown parent', negra, (text) => text.replace('\t0', '\t501')],
  ['a cycle of heads', column, (text) => text.replace('\t0', '\t1')],
  ['a missing column', column, (text) => text.replace('\t_', '')],
  ['a terminal with no id', tiger, (text) => text.replace(' id="t"', '')],
  ['a word with no place', alpino, (text) => text.replace('"0"', '"x"')],
])('skips only the trees with %s', async (_, good, damage) => {
  const text = [...'abcdef'].map((word) => ('bcf'.includes(word) ? damage(good(word)) : good(word))).join('');
  const faults = [];
  const sentences = await read(text, { onBadTree: (error) => faults.push(error) });
  expect(sentences.map(({ tokens }) => tokens[0].word)).toEqual(['a', 'd', 'e']);
  expect(faults).toEqual(Array(3).fill(expect.any(TreebankError)));
  await expect(read(text)).rejects.toThrow(TreebankError);
});

test('extraction skips a sentence that lacks a tag or a head', async () => {
  const faults = [];
  const text = conll('a/N/_/x', 'b/_/0/x', 'c/N/0/root');
  const grammar = await extractGrammar(readTreebank(text), {
    binarize: 'none',
    onBadTree: ({ line }) => faults.push(line),
  });
  expect([faults, grammar.productions.map(({ lhs }) => lhs)]).toEqual([
    [1, 3],
    ['ROOT', 'root', 'N^<head>'],
  ]);
});

test.each([
  ['(S (A a))\n(S (A a)) )', 2, 11],
  ['\n  (S (A a)', 2, 3],
  [conll('a/X/0/r bb/X/3/r'), 2, 14],
  [EXPORT.replace('HD\t500', 'HD\t509'), 11, 1],
  ['<corpus>\n<s><t id="a" word="a"/> <t id="b"/></s></corpus>', 2, 25],
])('an error has its place as fields (%#)', (text, line, column) =>
  expect(read(text, { file: 'f' })).rejects.toMatchObject({ file: 'f', line, column }),
);

const SAMPLES = {
  export: EXPORT,
  tiger: TIGER,
  alpino: ALPINO,
  bracket: PENN,
  lemmas: '( (S (N##lem=a|b## dogs dog) (V-HD bark bark) (.)) (ID x)) (p=0.5)\n\n(())\n',
  discbracket: `${EXPORT_TREE}\n`,
  'early discbracket': '(S (VP (V 1) (A 3)) (N 2))\tis Kim rich ?\n',
  conllu: CONLLU,
  'conllu plus': CONLLU_PLUS,
  conll2009: CONLL_2009,
  malt: MALT,
};
const PIECES = ['', ...'()\n\t#=<>"01 _-/*|\u00a0', '500', '501', '\n\n', '99999999999', '-NONE-', '__proto__', '##'];

const ours = (error) => {
  if (!(error instanceof TreebankError)) throw error;
  return error;
};

test.each(Object.entries(SAMPLES))('damaged %s gives sentences or an error with its place', async (_, sample) => {
  const text = sample.repeat(2);
  const edit = fc.tuple(fc.nat(text.length), fc.integer({ min: -12, max: 12 }), fc.constantFrom(...PIECES));
  const parameters = readEvalParameters('QUOTE_LABEL N\nDELETE_LABEL -NONE-');
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
    const damaged = edits.reduce((it, [at, cut, put]) => it.slice(0, at) + put + it.slice(Math.max(0, at + cut)), text);
    const strict = await read(damaged).catch(ours);
    const lenient = await read(damaged, { onBadTree() {} }).catch(ours);
    if (Array.isArray(strict)) expect(lenient).toEqual(strict);
    else expect(Math.min(strict.line, strict.column)).toBeGreaterThan(0);
    if (!Array.isArray(lenient)) return;
    await extractGrammar(lenient).catch(ours);
    await (async () => lenient.map((sentence) => writeSentence(sentence, 'export')))().catch(ours);
    const [gold, parsed] = [
      readTreebank(text, { role: 'gold' }),
      readTreebank(damaged, { role: 'parsed', onBadTree() {} }),
    ];
    await evaluate(gold, parsed, { parameters, onBadTree() {} }).catch(ours);
  });
  await fc.assert(property, { seed: 3, numRuns: Number(process.env.DEDUCE_FUZZ ?? 120) });
});

test.each([{ label: 'S', children: [] }, '(S (N a))'])('%j is refused as a sentence', async (wrong) => {
  for (const use of [
    sentenceTree,
    (it) => writeSentence(it, 'bracket'),
    (it) => extractGrammar([it]),
    (it) => evaluate([it], [it]),
  ])
    await expect((async () => use(wrong))()).rejects.toThrow('Expected a sentence');
});
