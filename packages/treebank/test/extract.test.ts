import { formatTree, makeGrammar } from '@deduce/grammar';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extractGrammar, makeSentence, sentenceTree, treebankAdapter, writeSentence } from '../src/index.js';
import { ALPINO, CONLLU, combinations, conll, EXPORT, EXPORT_TREE, PENN, read, roundTripper, show } from './helpers.js';

const clause = ({ lhs, rhs, args }) =>
  `${lhs} -> ${rhs.join(' ')} : ${args.map((arg) => arg.map((it) => it.child ?? it).join('')).join(',')}`;
const phrasal = async (text, options) =>
  (await extractGrammar(await read(text), options)).productions.filter(({ rhs }) => rhs.length > 0).map(clause);
const heads = ({ tokens }) => tokens.map(({ word, head, edge }) => `${word}/${head}/${edge}`).join(' ');

describe('productions', () => {
  const FLAT = '(ROOT (X (a 1) (b 2) (C-HD (c 3)) (d 4)))';

  test.each([
    [{ binarize: 'none' }, ['X -> a b C d : 0123']],
    [{}, ['X -> a X|<b> : 01', 'X|<b> -> b X|<C> : 01', 'X|<C> -> C d : 01']],
    [{ binarize: 'left', horizontal: 2 }, ['X -> X|<b,C> d : 01', 'X|<b,C> -> X|<a,b> C : 01', 'X|<a,b> -> a b : 01']],
    [{ binarize: 'head' }, ['X -> a X|<L:a> : 01', 'X|<L:b> -> X|<R:d> d : 01', 'X|<R:d> -> C : 0']],
    [{ binarize: 'none', vertical: 3 }, ['X^<ROOT> -> a b C^<X,ROOT> d : 0123']],
    [{ markHeads: true, horizontal: 0, functions: 'phrases' }, ['X|<C/HD;> -> C/HD d : 01']],
    [{ backOff: true }, ['X|<b> -> X|<> : 0', 'X|<> -> b X|<> : 01', 'X|<> -> C d : 01']],
  ])('%j', async (options, expected) => expect(await phrasal(FLAT, options)).toEqual(expect.arrayContaining(expected)));

  test.each([
    [{ punctuation: 'keep' }, 'S_2 -> VP_2 VMFIN NE : 0,120'],
    [{ punctuation: 'attach' }, 'S -> VP_2 $, VMFIN NE : 01230'],
    [{ punctuation: 'remove' }, 'S -> VP_2 VMFIN NE : 0120'],
    [{ punctuation: 'remove', split: true }, 'S -> VP*0 VMFIN NE VP*1 : 0123'],
  ])('%j', async (options, expected) =>
    expect(await phrasal(EXPORT, { binarize: 'none', ...options })).toContain(expected),
  );

  test('weights are relative frequencies', async () => {
    const { productions, notation } = await extractGrammar(await read('(S (A a)) (S (A a)) (S (A b) (A a))'), {
      rare: 0,
    });
    expect(notation).toBe('cfg');
    expect(productions.map((it) => [clause(it), it.weight])).toEqual([
      ['ROOT -> S : 0', 1],
      ['S -> A : 0', 2 / 3],
      ['S -> A A : 01', 1 / 3],
      ['A ->  : a', 3 / 4],
      ['A ->  : b', 1 / 4],
    ]);
  });

  test('a non-projective dependency has fan-out 2', async () => {
    expect(await phrasal(conll('a/A/3/x b/B/0/root c/C/2/y'), { binarize: 'none' })).toEqual([
      'ROOT -> root : 0',
      'root -> y_2 B^<head> : 010',
      'x -> A^<head> : 0',
      'y_2 -> x C^<head> : 0,1',
    ]);
  });

  test.each([
    ['', {}, 'no sentences'],
    [PENN, { maxLength: 2 }, 'no sentence is left'],
    [PENN, { horizontal: -1 }, 'horizontal must be a whole number'],
    ['(S a b)', { terminals: 'tags' }, 'sentence 1 has no tag for "a"'],
    [CONLLU, { binarize: 'left' }, 'binarize must be head or none'],
    [conll('a/A/_/_'), {}, 'sentence 1 has no tree'],
  ])('refuses (%#)', (text, options, message) => expect(phrasal(text, options)).rejects.toThrow(message));
});

describe('tree, derivation, restored tree', () => {
  const label = fc.constantFrom(...'A B SV1 A_2 A*0 A* A|<B> A^<B> A/B %2F ROOT __proto__ $( @A'.split(' '));
  const node = fc.record({
    label,
    edge: fc.option(fc.oneof(label, fc.constant('HD')), { nil: undefined }),
    at: fc.nat(),
  });
  const nodes = (maxLength) => fc.array(node, { minLength: 1, maxLength });
  const phraseSentence = fc.tuple(nodes(5), nodes(9)).map(([phrases, words]) => ({
    id: '1',
    phrases: [{ label: 'ROOT' }, ...phrases.map(({ label, edge, at }, i) => ({ label, edge, parent: at % (i + 1) }))],
    tokens: words.map(({ label, edge, at }) => {
      return { word: `w${at % 7}`, tag: label.replace('$(', 'T('), edge, parent: at % (phrases.length + 1) };
    }),
  }));
  const markov = { horizontal: [0, 1, Number.POSITIVE_INFINITY], vertical: [0, 1, 3], markHeads: [false, true] };
  const common = { ...markov, terminals: ['words', 'tags'] };
  const withFunctions = (sentence, functions) => ({
    ...sentence,
    phrases: sentence.phrases.map((it) => ({ ...it, suffix: functions !== 'cut' && it.edge ? `-${it.edge}` : '' })),
  });

  test('is the identity on phrases, under every setting', async () => {
    const binarize = ['none', 'right', 'left', 'head'];
    const settings = combinations({ ...common, binarize, functions: ['cut', 'phrases', 'keep'], split: [false, true] });
    for (const [seed, options] of settings.entries()) {
      // Split siblings of one label can't be told apart, so there each phrase gets a label of its own.
      const sentences = fc.sample(phraseSentence, { seed, numRuns: 4 }).map((it) => ({
        ...it,
        phrases: it.phrases.map((phrase, i) => ({ ...phrase, label: (options.split && i ? i : '') + phrase.label })),
      }));
      const backOff = options.binarize !== 'none' && seed % 5 === 0;
      const roundTrip = roundTripper(await extractGrammar(sentences, { ...options, backOff }), options);
      for (const sentence of sentences) {
        const restored = roundTrip(sentence);
        expect(show(restored)).toBe(show(withFunctions(sentence, options.functions)));
        const edges = sentence.tokens.map(({ edge }) => (options.functions === 'keep' ? edge : undefined));
        expect(restored.tokens.map(({ edge }) => edge)).toEqual(edges);
      }
    }
  });

  test('is the identity on dependencies, under every setting', async () => {
    const dependencySentence = nodes(9).map((words) => {
      const order = [...words.keys()].sort((a, b) => words[a].at - words[b].at);
      const tokens = words.map(({ label, edge = 'r', at }, i) => {
        return { word: `w${at % 7}`, tag: label, edge, head: (order[(at % (order.indexOf(i) + 1)) - 1] ?? -1) + 1 };
      });
      return { id: '1', tokens };
    });
    for (const [seed, options] of combinations({ ...common, binarize: ['none', 'head'] }).entries()) {
      const sentences = fc.sample(dependencySentence, { seed, numRuns: 10 });
      const roundTrip = roundTripper(await extractGrammar(sentences, options), options);
      for (const sentence of sentences) expect(heads(roundTrip(sentence))).toBe(heads(sentence));
    }
  });

  test.each(combinations({ punctuation: ['keep', 'attach', 'remove'], split: [false, true] }))(
    'puts punctuation and the root back where the treebank has them: %j',
    async (options) => {
      for (const text of [EXPORT_TREE, '(S (NP (N a) (, ,) (N b)) (V c) (. .))', '(S (X 0=a 2=c) 1=b)']) {
        const sentences = await read(text);
        const restored = roundTripper(await extractGrammar(sentences, options), options)(sentences[0]);
        expect(show(restored)).toBe(show(sentences[0]));
      }
    },
  );

  test('attaches removed punctuation in dependencies', async () => {
    const sentences = await read(conll('go/V/0/root ,/PUNCT/4/p if/C/4/mark so/A/1/advcl ./PUNCT/1/p'));
    const options = { punctuation: 'remove' };
    const grammar = await extractGrammar(sentences, options);
    expect(treebankAdapter(grammar).terminals(sentences[0])).toEqual(['V', 'C', 'A']);
    expect(heads(roundTripper(grammar, options)(sentences[0]))).toBe(heads(sentences[0]));
  });
});

describe('the adapter', () => {
  test('maps an unknown word to the narrowest class that the grammar has', async () => {
    const verbs = 'walk talk jump sing read'.split(' ').map((stem) => `(S (N Kim) (V ${stem}ing))`);
    const grammar = await extractGrammar(await read(`${verbs.join('')} (S (V go) (N Lee))`));
    const terminals = treebankAdapter(grammar).terminals(makeSentence('Go Kim eating frog blue 42'.split(' ')));
    expect(terminals).toEqual(['go', 'Kim', '_UNK-LOW-ing', '_UNK-LOW-g', '_UNK-LOW', '_UNK']);
    const tags = (word) => grammar.productions.filter(({ args }) => args[0][0] === word).map(({ lhs }) => lhs);
    expect([tags('_UNK-LOW-ing'), tags('_UNK')]).toEqual([['V'], ['N', 'V']]);
  });

  test.each(['phrases', 'dependencies'])(
    'a parse of words into %s has its own tags, on removed marks too',
    async (kind) => {
      const text = (noun, mark) =>
        kind === 'phrases' ? `(S (${noun} a) (${mark} !))` : conll(`a/${noun}/0/root !/${mark}/1/p`);
      const options = { terminals: 'words', punctuation: 'remove' };
      const [[gold], [input]] = [await read(text('N', 'MARK')), await read(text('WRONG', 'WRONG'))];
      const grammar = await extractGrammar([gold], options);
      const word = { label: kind === 'phrases' ? 'N' : 'N^<head>', children: [{ token: 'a', index: 0 }] };
      const parse = { label: 'ROOT', children: [{ label: 'root', children: [word] }] };
      expect(
        treebankAdapter(grammar)
          .restore(input, parse)
          .tokens.map(({ tag }) => tag),
      ).toEqual(['N', 'MARK']);
    },
  );

  test('marks a sentence with no parse, and keeps nothing of the gold tree', async () => {
    const flat = async (text, format) => {
      const sentences = await read(text);
      return writeSentence(treebankAdapter(await extractGrammar(sentences)).restore(sentences[0], undefined), format);
    };
    const [phrases, dependencies] = [await flat(EXPORT, 'export'), await flat(CONLLU, 'conllu')];
    expect(phrases).toContain('Käse\tKäse\t--\tAcc.Sg\t--\t500\n');
    expect(phrases).toContain('#500\t--\tNOPARSE\t--\t--\t0\n#EOS 7');
    expect(dependencies).toContain('2-3\tzum');
    expect(dependencies).not.toMatch(/nsubj|obl/);
    for (const text of [phrases, dependencies, await flat(CONLLU, 'conllx')]) {
      expect((await read(text))[0].noParse).toBe(true);
    }
  });

  /** Restores a tree under a grammar that has just its labels, with the given ones of fan-out 2. */
  async function restore(text, settings, wide = [], options = {}) {
    const [parsed] = await read(text);
    const productions = [{ lhs: 'S', args: [['x']] }, ...wide.map((lhs) => ({ lhs, args: [['x'], ['x']] }))];
    const grammar = makeGrammar({ productions: productions.map((it) => ({ ...it, rhs: [] })), settings });
    const sentence = makeSentence(parsed.tokens.map(({ word }) => word));
    return formatTree(treebankAdapter(grammar, options).restoreTree(sentence, sentenceTree(parsed)), 'discbracket');
  }

  test("undoes disco-dop's and rparse's labels, and nobody else's", async () => {
    const discoDop = '(ROOT (SV1^<ROOT> (A_2 (a 0=a) (a 2=c)) (SV1|<b> (B_2 1=b) (b 3=d))))';
    expect(await restore(discoDop, { labels: 'disco-dop' }, ['A_2'])).toBe(
      '(ROOT (SV1 (A (a 0=a) (a 2=c)) (B_2 1=b) (b 3=d)))',
    );
    expect(await restore(discoDop, undefined, ['A_2'])).toBe(discoDop);
    const rparse = '(VROOT1 (SV11 (A2 (a1 0=a) (a1 2=c)) (@^SV11-b1X1 (b1 1=b) (b1 3=d))))';
    expect(await restore(rparse, { labels: 'rparse' }, ['A2'])).toBe(
      '(VROOT (SV1 (A (a 0=a) (a 2=c)) (b 1=b) (b 3=d)))',
    );
  });

  test("merges disco-dop's split nodes only when asked", async () => {
    const split = '(S (A*0 (a 0=a)) (b 1=b) (A*1 (a 2=c)))';
    expect(await restore(split, { labels: 'disco-dop' })).toBe(split);
    expect(await restore(split, { labels: 'disco-dop' }, [], { mergeSplit: true })).toBe(
      '(S (A (a 0=a) (a 2=c)) (b 1=b))',
    );
  });

  test("parses Alpino's fine tags if the grammar has those", async () => {
    const sentences = await read(ALPINO.replace(/pos="(verb|punct)"/g, '$& pt="fine"'));
    const adapter = treebankAdapter(await extractGrammar(sentences, { terminals: 'tags', tags: 'fine' }));
    expect(adapter.terminals(sentences[0])).toEqual(['n', 'fine', 'fine', 'fine']);
  });

  test.each([
    [{}, ['(', 'again', ')']],
    [{ punctuation: 'remove' }, ['again']],
  ])('takes -LRB- in a text for a parenthesis: %j', async (options, terminals) => {
    const adapter = treebankAdapter(await extractGrammar(await read(PENN), options));
    expect(adapter.terminals(makeSentence(['-LRB-', 'again', '-RRB-']))).toEqual(terminals);
  });

  test.each([
    ['words', 'a/N', 'the grammar is over words'],
    ['tags', 'a', 'the grammar is over tags'],
    ['tags', 'N', ''],
  ])('warns if a grammar over %s cannot take %s for a tag', async (terminals, token, message) => {
    const warnings = [];
    const grammar = await extractGrammar(await read('(S (N a))'), { terminals });
    const adapter = treebankAdapter(grammar, { terminals: 'tags', onWarning: (it) => warnings.push(it.split(',')[0]) });
    adapter.terminals(makeSentence([token], { tagged: token.includes('/') }));
    expect(warnings.join()).toBe(message);
  });

  test('without settings, parses whichever of words and tags the grammar knows', () => {
    const adapter = treebankAdapter(makeGrammar({ productions: [{ lhs: 'S', rhs: [], args: [['N', 'go']] }] }));
    expect(adapter.terminals(makeSentence(['Kim/N'], { tagged: true }))).toEqual(['N']);
    expect(adapter.terminals(makeSentence(['go/V'], { tagged: true }))).toEqual(['go']);
  });
});
