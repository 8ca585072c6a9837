import { describe, expect, test } from 'vitest';
import { detectTreebankFormat, extractGrammar, treebankAdapter, writeSentence } from '../src/index.js';
import { ALPINO, CONLL_2009, CONLLU_PLUS, EXPORT, MALT, read, show, TIGER, tabs } from './helpers.js';

/** The sentences, and the question or flag that each warning names. */
async function guessed(text, options) {
  const flags = [];
  const onWarning = (message) => flags.push(/^f:\d+: .*, give (?:--assume )?([\w-]+)/.exec(message)?.[1] ?? message);
  return { sentences: await read(text, { file: 'f', onWarning, ...options }), flags };
}
const written = ({ tokens }) =>
  tokens
    .map(({ word, tag = '', lemma, morphology }) =>
      [word, tag, lemma, morphology].filter((it) => it !== undefined).join(':'),
    )
    .join(' ');

describe('leaves', () => {
  test.each([
    ['(S (N dogs dog) (V were be))', {}, 'dogs:N:dog were:V:be', ['leaves']],
    ['(S (N dogs dog pl) (V bark bark))', {}, 'dogs:N:dog:pl bark:V:bark', ['leaves']],
    ['(S (N dogs dog) (V bark bark))', { assume: ['leaves=words'] }, 'dogs: dog: bark: bark:', []],
    ['(S (N mice mouse) (V were be))', { assume: ['leaves=word+lemma'] }, 'mice:N:mouse were:V:be', []],
    ['(S (N e-mails-e-mail) (V came-come) (. .-.))', {}, 'e-mails:N:e-mail came:V:come .:.:.', ['leaves']],
    ['(S (N dogs/dog) (V bark/bark))', {}, 'dogs:N:dog bark:V:bark', ['leaves']],
    ['(S (A me I) (B was be) (C her she) (D us we))', {}, 'me:A:I was:B:be her:C:she us:D:we', ['leaves']],
    ['(S (NP the thief) (VP ran))', {}, 'the: thief: ran:VP', ['leaves']],
    ['(S (A a a) (B b b))', {}, 'a: a: b: b:', ['leaves']],
    ['(list (rest) (item x))', {}, 'x:item', ['empty-brackets']],
    ['(S (N Coca-Cola) (V sells))', {}, 'Coca-Cola:N sells:V', []],
    ['(S (NP the/DT dog/NN) barked/VBD)', {}, 'the:DT dog:NN barked:VBD', ['leaves']],
    ['(S (NP dogs/NNS) (VP bark/VBP))', {}, 'dogs:NNS bark:VBP', ['leaves']],
    ['(S (N dogs|dog) (V barked|bark))', {}, 'dogs|dog:N barked|bark:V', ['leaves']],
    ['(S (NNP AC/DC) (NN I/O))', {}, 'AC/DC:NNP I/O:NN', []],
    ['(S (N New York) (V sleeps))', {}, 'New: York: sleeps:V', ['leaves']],
    ['(S (N New York) (V sleeps))', { assume: ['leaves=one-word'] }, 'New York:N sleeps:V', []],
    ['(S (NP the thief) (VP ran (PP to town)))', {}, 'the: thief: ran: to: town:', []],
    ['( (S (NP##x=y##-SBJ (N##lem=dog|n=p## dogs)) (V##_## bark)))', {}, 'dogs:N:dog:n=p bark:V', []],
    ['(S (N dogs) (.))', {}, 'dogs:N .:', ['empty-brackets']],
    ['((S (I) (VP (saw) (Kim))))', {}, 'I: saw: Kim:', ['empty-brackets']],
    ['(S (Det) (N dogs))', {}, 'dogs:N', ['empty-brackets']],
    ['(S (Kim) (V ran))', { assume: ['empty-brackets=words'] }, 'Kim: ran:V', []],
    ['(S (opt) (V ran))', { assume: ['empty-brackets=phrases'] }, 'ran:V', []],
    ['(S (NN-HD a) ($.-- .) (-LRB--PUNCT -LRB-))', {}, 'a:NN .:$. (:-LRB-', ['tag-functions']],
    ['(S (NN-TL a))', { assume: ['tag-functions=no'] }, 'a:NN-TL', []],
    ['(S (NNFS1-----A---- a) (-LRB- b) (-- c))', {}, 'a:NNFS1-----A---- b:-LRB- c:--', []],
    ['(S (NUM 10\u00a0000) (PU \u3000))', {}, '10\u00a0000:NUM \u3000:PU', []],
    ['(S\u00a0(N\u00a0a)\u00a0b\u00a0c)', {}, 'a:N b: c:', []],
    ['(S (NP *T*-1) (*T2* -) (V ran) (X *sigh*))', {}, 'ran:V *sigh*:X', ['trace-like']],
    ['(S (NP *pro*) (V ran))', { keepTraces: true }, '*pro*:NP ran:V', []],
    ['( (IP (C 0) (CODE <P_1>) (NUM 0)) (ID a,1))', {}, '0:NUM', ['trace-like']],
    ['(ROOT (NOPARSE the thief))', {}, 'the: thief:', []],
    ['(S (-NONE- *) (X *pro*))', { assume: ['trace-like=words'] }, '*pro*:X', []],
    ['(S (V 1) (A 3) (N 2))\tis Kim rich ?', {}, 'is:V Kim:N rich:A ?:', ['first-index']],
    ['(S (V 1) (N 2))\t" is Kim', {}, '": is:V Kim:N', ['first-index']],
    ['(S (V 1) (N 2))\tso is Kim', { assume: ['first-index=0'] }, 'so: is:V Kim:N', []],
    ['(S (V 2) (P 1))\t( is', {}, '(:P is:V', []],
    ['(S (V 1) (N 0))\ta\u00a0b', {}, 'a:N b:V', []],
    ['(S (V 1) (N 0))', {}, '1:V 0:N', ['--input-format']],
    ['(S (CD 1984))\ta year', {}, '1984:CD', []],
    ['-12.5\t(S (N a)) (p=1e-05)', {}, 'a:N', []],
  ])('%j %j', async (text, options, tokens, flags) => {
    const result = await guessed(`${text}\n${text}`, options);
    expect([result.sentences.map(written), result.flags]).toEqual([[tokens, tokens], flags]);
  });

  test('an unknown answer is refused with the known ones', () =>
    expect(read('(S a)', { assume: ['first-index=2'] })).rejects.toThrow('expected first-index=0 or first-index=1'));

  test('an earlier tree settles the style and the first index', async () => {
    const lemmas = await guessed('(S (N dogs dog))\n(S (N mice mouse))');
    expect(lemmas.sentences.map(written)).toEqual(['dogs:N:dog', 'mice:N:mouse']);
    const { sentences, flags } = await guessed('(S (A 0))\ta\n(S (B 1))\ta b c');
    expect([written(sentences[1]), flags]).toEqual(['a: b:B c:', []]);
  });

  test("a tag's function marks the head, is written back, and is parsed by a grammar that has it", async () => {
    const text = '(S (NN-SB a) (VV-HD b))\n';
    const [sentence] = await read(text);
    expect([sentence.tokens[1].edge, writeSentence(sentence, 'bracket')]).toEqual(['HD', text]);
    const grammar = await extractGrammar(await read(text, { assume: ['tag-functions=no'] }), { terminals: 'tags' });
    expect(treebankAdapter(grammar).terminals(sentence)).toEqual(['NN-SB', 'VV-HD']);
  });

  test('an ID names its sentence', async () => expect((await read('( (IP (N a)) (ID a,1))'))[0].id).toBe('a,1'));
});

describe('columns', () => {
  const rows = ({ tokens }) => tokens.map(({ word, tag, head, edge }) => `${word}/${tag}/${head}/${edge}`).join(' ');
  const [GOLD, PREDICTED] = ['Zoë/N/2/su naps/V/0/root', 'Zoë/X/0/top naps/V/1/dep'];

  test.each([
    [MALT, {}, GOLD, []],
    [MALT.replaceAll('\t', '  '), {}, GOLD, []],
    ['#\t#\t2\tdep\n<\tSYM\t0\troot\n', {}, '#/#/2/dep </SYM/0/root', []],
    ['<a>\tX\t0\troot\n', {}, '<a>/X/0/root', []],
    [CONLL_2009, {}, GOLD, ['annotation']],
    [CONLL_2009, { role: 'parsed' }, PREDICTED, ['annotation']],
    [CONLL_2009, { assume: ['annotation=predicted'] }, PREDICTED, []],
    [CONLL_2009, { role: 'gold', assume: ['annotation=predicted'] }, GOLD, []],
    [tabs('7_1 a _ a _ N _ _ -1 0 _ root _ _\n'), {}, 'a/N/0/root', ['annotation']],
    [CONLLU_PLUS, {}, GOLD, []],
    [tabs('1 a a N O 0 root\n'), { columns: ['ID', 'FORM', '_', 'POS', '_', 'HEAD', 'DEPREL'] }, 'a/N/0/root', []],
    [tabs('1 a a N _ _ 0 root _ _ *\n'), {}, 'a/N/0/root', ['--columns']],
    ['1 10\u00a0000 _ N _ _ 0 root _ _\n', {}, '10\u00a0000/N/0/root', []],
  ])('%j %j', async (text, options, tokens, flags) => {
    const result = await guessed(text, options);
    expect([result.sentences.map(rows), result.flags]).toEqual([[tokens], flags]);
  });

  test('CoNLL-U Plus is written as plain CoNLL-U', async () => {
    const text = writeSentence((await read(CONLLU_PLUS))[0], 'conllu');
    expect(text).toMatch(/^# sent_id = a\n1-2\tZoënaps(\t_){8}\n1\tZoë\t_\tN\t_\t_\t2\tsu\t_\t_\n/);
  });

  test.each([
    [tabs('1 a 2 su\n2 b 0 root\n'), 'where Malt-TAB has words; --columns'],
    [tabs('1 a a N N a a N 0 ROOT _ _\n'), 'expected the two heads of CoNLL-2009'],
    [tabs('1 a a N O 0 root\n'), 'expected 10 columns parted by tabs, but found 7'],
    ['# global.columns = ID TEXT\n1\ta\n', 'none of the named columns is FORM'],
  ])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));
});

describe('XML and export', () => {
  const TREE = '(ROOT (SMAIN (name 0=Zoë) (verb 1=wil) (INF (verb 2=slapen))) (punct 3=.))';

  test("reads Alpino's, with its order, tags and shared nodes", async () => {
    const [sentence] = await read(ALPINO);
    expect([detectTreebankFormat(ALPINO), sentence.id, show(sentence)]).toEqual(['alpino', 'a1', TREE]);
    expect(sentence.tokens[0]).toMatchObject({ edge: 'su', fineTag: 'n', secondary: [{ edge: 'su', parent: 2 }] });
    expect(sentence.tokens[1].lemma).toBe('willen');
  });

  test('reads documents that were joined, in pieces of any size', async () => {
    const joined = `${ALPINO}\uFEFF${ALPINO}`;
    for (const source of [joined, [...joined]]) expect((await read(source)).map(show)).toEqual([TREE, TREE]);
  });

  test('keeps a word that the tree leaves out', async () => {
    expect(show((await read(ALPINO.replace(/<node[^>]*punct[^>]*>/, '')))[0])).toBe(TREE.replace('(punct 3=.)', '3=.'));
  });

  test.each([
    TIGER.replace(/pos="(NN|VVINF)"/g, 'pos="-NONE-"').replace('word="essen"', 'word=""'),
    EXPORT.replace(/\t(NN|VVINF)\t(?!Y)/g, '\t-NONE-\t'),
  ])('drops traces, and the phrases that hold nothing else (%#)', async (text) => {
    const [sentence] = await read(text);
    expect(show(sentence)).toBe('(ROOT ($, 0=,) (S (VMFIN 1=mag) (NE 2=Jörg)) ($. 3=.))');
    expect(sentence.phrases).toHaveLength(2);
    expect((await read(text, { keepTraces: true }))[0].tokens).toHaveLength(6);
  });

  test("warns when TIGER-XML's tags are under an unknown name", async () => {
    const { flags } = await guessed(TIGER.replaceAll(' pos=', ' wortart='));
    expect(flags).toEqual([expect.stringContaining('f:4: <t> has no pos attribute')]);
  });

  test('warns when export 4 lacks its lemmas', async () => {
    const { flags } = await guessed(tabs('#FORMAT 4\n#BOS 1\na N -- -- 0\n#EOS 1'));
    expect(flags).toEqual([expect.stringContaining('f:3: a column is missing')]);
  });
});
