import { describe, expect, test } from 'vitest';
import { evaluate, readEvalParameters, readTreebank } from '../src/index.js';
import { conll } from './helpers.js';

const score = (gold, parsed, options) =>
  evaluate(readTreebank(gold, { file: 'g' }), readTreebank(parsed, { file: 'p' }), options);

const GOLD = '(ROOT (S (VP (N 0=a) (V 3=d)) (NP-SBJ (N 1=b) (N 2=c))) (. 4=.))';
const PARSED = '(TOP (S (VP (N 0=a)) (NP (NP (N 1=b) (V 2=c))) (V 3=d) (. 4=.)))';
const SHORT = '(ROOT (NP (N a)))';

test('counts brackets as a multiset, without root, punctuation or functions', async () => {
  const scores = await score(GOLD + SHORT, PARSED + SHORT);
  expect(scores).toMatchObject({ gold: 4, parsed: 5, matched: 3, precision: 60, recall: 75, exact: 50, tagging: 80 });
  expect(scores.f1).toBeCloseTo(66.667, 3);
  expect(scores.discontinuous).toMatchObject({ gold: 1, parsed: 0, f1: 0 });
  expect(scores.labels[0]).toMatchObject({ label: 'NP', gold: 2, parsed: 3, matched: 2 });
  expect(await score(GOLD, PARSED, { punctuation: 'count' })).toMatchObject({ matched: 1 });
  await expect(score(GOLD, PARSED, { punctuation: 'remove' })).rejects.toThrow('punctuation must be ignore or count');
});

test('takes parses that lack the punctuation, or the long sentences', async () => {
  expect(await score(GOLD, GOLD.replace(' (. 4=.)', ''))).toMatchObject({ f1: 100 });
  for (const parsed of [PARSED + SHORT, SHORT]) {
    expect(await score(GOLD + SHORT, parsed, { maxLength: 4 })).toMatchObject({ sentences: 1, f1: 100 });
  }
});

test('a sentence with no parse costs recall and coverage', async () => {
  const scores = await score(SHORT + SHORT, `${SHORT}(ROOT (NOPARSE (N a)))`);
  expect(scores).toMatchObject({ precision: 100, recall: 50, coverage: 50 });
});

test('follows an EVALB parameter file', async () => {
  const withFile = (text, parsed = PARSED) =>
    score(GOLD + SHORT, parsed + SHORT, { parameters: readEvalParameters(text) });
  expect(await withFile('# nothing\nDEBUG 0')).toMatchObject({ gold: 6, parsed: 7, matched: 3 });
  expect(await withFile('LABELED 0 \r\nDELETE_LABEL TOP\nDELETE_WORD .')).toMatchObject({ gold: 4, matched: 3 });
  expect(await withFile('EQ_LABEL ROOT X\nEQ_LABEL X TOP')).toMatchObject({ matched: 4 });
  expect(await withFile('EQ_WORD d e\nDISC_ONLY 1', GOLD.replace('=d', '=e'))).toMatchObject({ gold: 1, matched: 1 });
  expect((await withFile('CUTOFF_LEN 4')).cutoff).toMatchObject({ length: 4, sentences: 1 });
  expect((await withFile('CUTOFF_LEN 4\nDELETE_LABEL_FOR_LENGTH .')).cutoff.sentences).toBe(2);
  expect(() => readEvalParameters('\nLABELLED 1', 'x.prm')).toThrow('x.prm:2: "LABELLED" is not a parameter');
});

test('a parse with fine tags is scored by those', async () => {
  const row = (tags) => `1\ta\t_\t${tags}\t_\t0\troot\t_\t_\n\n`;
  expect(await score(row('NOUN\tNN').repeat(4), ['_\tNN', 'NN\t_', '_\tNE', 'X\tNN'].map(row).join(''))).toMatchObject({
    tagging: 50,
  });
});

test('scores dependencies', async () => {
  const gold = conll('a/N/2/nsubj:pass b/V/0/root c/N/2/obj ./PUNCT/2/punct');
  const parsed = conll('a/N/2/nsubj b/V/0/root c/N/2/obl ./PUNCT/3/punct');
  expect(await score(gold, parsed)).toMatchObject({ words: 4, uas: 75, las: 25, universalLas: 50, exact: 0 });
  expect(await score(gold, parsed, { punctuation: 'ignore' })).toMatchObject({ words: 3, uas: 100 });
});

test.each([
  [`${SHORT}\n${GOLD}`, SHORT, 'the parsed file ends before gold sentence 2 (g:2)'],
  [SHORT, `${SHORT}\n${GOLD}`, 'the gold file ends before parsed sentence 2 (p:2)'],
  [GOLD, SHORT, 'gold sentence 1 (g:1) and parsed sentence 1 (p:1) differ at word 2: "b" against the end'],
  [SHORT, conll('a/N/0/root'), 'p:1: sentence 1 has no phrase-structure tree'],
  ['', '', 'no sentences'],
])('names the sentence when files do not line up (%#)', (gold, parsed, message) =>
  expect(score(gold, parsed)).rejects.toThrow(message),
);

const lines = (...trees) => trees.map((tree) => `${tree}\n`).join('');
const [A, B, C] = [...'abc'].map((word) => `(TOP (S (NP (N ${word})) (V v)))`);

async function scoreFiles(gold, parsed, { params, assume, ...options } = {}) {
  const warnings = [];
  const scores = await evaluate(
    readTreebank(gold, { role: 'gold', onBadTree: options.onBadTree }),
    readTreebank(parsed, { role: 'parsed', assume, onBadTree: options.onBadTree }),
    { parameters: params && readEvalParameters(params), onWarning: (it) => warnings.push(it), ...options },
  );
  return { ...scores, warnings };
}

test.each(['(())', '()', '(TOP )', 'null', 'No parse for: "a v"', ''])('%j is a failed parse', async (failure) => {
  for (const parsed of [lines(failure, B, C), lines(A, failure, C), lines(A, B, failure)]) {
    const scores = await scoreFiles(lines(A, B, C), parsed);
    expect(scores).toMatchObject({ sentences: 3, gold: 6, parsed: 4, matched: 4 });
    expect(scores.coverage).toBeCloseTo(66.667, 3);
    expect(scores.warnings).toEqual(failure ? [] : [expect.stringContaining('blank-lines=ignore')]);
  }
});

test('blank lines between all trees are only space', async () => {
  expect(await scoreFiles(lines(A, B, B, C), lines('', A, '', B, '', B, '', '(())', ''))).toMatchObject({
    coverage: 75,
    warnings: [],
  });
  await expect(scoreFiles(lines(A, B), lines('', B), { assume: ['blank-lines=ignore'] })).rejects.toThrow(
    "don't line up",
  );
  const failed = await scoreFiles(lines(A, B), lines('', B, ''), { assume: ['blank-lines=failed'] });
  expect(failed).toMatchObject({ coverage: 50, warnings: [] });
});

test('S1 is ignored as the root only', async () => {
  expect(await score(A, A.replace('TOP', 'S1'))).toMatchObject({ f1: 100 });
  expect(await score(A, A.replace('NP', 'S1'))).toMatchObject({ parsed: 2, matched: 1 });
});

test('a bad gold tree takes its parse with it, and a bad parse counts as failed', async () => {
  const scores = await scoreFiles(lines(A, '(TOP (S', C, A), lines(A, B, '(TOP))', B), { onBadTree() {} });
  expect(scores).toMatchObject({ sentences: 3, gold: 6, parsed: 2, matched: 2 });
  const skipped = await scoreFiles(lines(A, '(TOP (S', C, '(TOP (S'), lines(A, C), { onBadTree() {} });
  expect(skipped).toMatchObject({ sentences: 2, f1: 100 });
});

describe("EVALB's method", () => {
  const params = "DELETE_LABEL TOP\nDELETE_LABEL -NONE-\nDELETE_LABEL ''\n";

  test('leaves out failed parses and those whose words differ, and says so', async () => {
    const [gold, parsed] = [lines(A, B, C), lines(A, '(())', A)];
    const scores = await scoreFiles(gold, parsed, { params });
    expect(scores).toMatchObject({ sentences: 3, recall: 100, exact: 100, evalb: { errors: 1, skipped: 1, valid: 1 } });
    expect(scores.warnings).toEqual([expect.stringContaining('"c" against "a"'), expect.stringContaining('2 of 3')]);
    expect(await scoreFiles(lines(A, B), lines(A, '(())'), { params, method: 'disco-dop' })).toMatchObject({
      recall: 50,
    });
    await expect(scoreFiles(lines(A, B, B), lines(A, C, C), { params: 'MAX_ERROR 0' })).rejects.toThrow('MAX_ERROR 0');
  });

  test("is not taken for disco-dop's files, parameters made by hand, or crossing branches", async () => {
    const unlabelled = A.replace('TOP', '');
    const { isEvalb, ...parameters } = readEvalParameters(params);
    for (const options of [{ params: `${params}DISC_ONLY 0\n` }, { params: `${params}LA 1\n` }, { parameters }]) {
      expect(await scoreFiles(unlabelled, A, options)).toMatchObject({ f1: 100, warnings: [] });
    }
    expect(await scoreFiles(GOLD, GOLD, { params })).toMatchObject({ gold: 3, discontinuous: { matched: 1 } });
  });

  test('scores a root that is not deleted, and says so', async () => {
    const scores = await scoreFiles(A.replace('TOP', ''), A, { params });
    expect(scores).toMatchObject({ gold: 3, parsed: 2, warnings: [expect.stringContaining('unlabelled root')] });
  });

  test('puts back a quotation mark that only one tree deletes', async () => {
    const gold = lines(A, "(TOP (S (NP (N a) (POS ')) (-NONE- *) (V v)))");
    const parsed = lines(A, "(TOP (S (NP (N a)) ('' ') (V v)))");
    expect(await scoreFiles(gold, parsed, { params })).toMatchObject({ evalb: { errors: 1 } });
    const scores = await scoreFiles(gold, parsed, { params: `${params}QUOTE_LABEL POS\nQUOTE_LABEL ''` });
    expect(scores).toMatchObject({ gold: 4, matched: 3, tagging: 80, evalb: { errors: 0 } });
  });

  test('counts crossing brackets, compares whole tags, and takes equalities pair by pair', async () => {
    const [gold, parsed] = ['(X (P (N-HD a) (N b)) (N c))', '(Z (N a) (P (N b) (N c)))'];
    const scores = await scoreFiles(gold, parsed, { params: 'EQ_LABEL X Y\nEQ_LABEL Y Z' });
    expect(scores).toMatchObject({ matched: 0, evalb: { averageCrossing: 1, noCrossing: 0, twoOrLessCrossing: 100 } });
    expect(scores.tagging).toBeCloseTo(66.667, 3);
  });

  test('takes a line as one sentence', async () => {
    expect(await scoreFiles(A, '(NP (N a)) (V v)', { params })).toMatchObject({ sentences: 1, parsed: 1, matched: 1 });
  });

  test('our flat tree with no tags costs recall', async () => {
    expect(await scoreFiles(lines(A, B), lines(A, '(ROOT (NOPARSE b v))'), { params })).toMatchObject({
      precision: 100,
      recall: 50,
    });
  });
});
