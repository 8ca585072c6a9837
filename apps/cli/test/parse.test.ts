import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { deduce, example, file, folder, parse } from './deduce.js';

const [ATTACHMENT, FLIES, COPY] = ['attachment.cfg', 'flies.pcfg', 'copy.lcfrs'].map(example);
const CATALAN = file('catalan.cfg', "S -> S S | 'a'");
const as = (length) => Array(length).fill('a').join(' ');

describe.concurrent('jsonl', () => {
  test('has the answers asked for, and goes on after a rejection', async () => {
    const grammar = file('coin.pcfg', "S -> A [0.25] | B [0.75]\nA -> 'x' [1]\nB -> 'x' [0.5] | 'y' 'z' [0.5]");
    const { lines, status, err } = await parse([grammar, 'y', 'x', 'x q', '--count', '--inside', '--best', '5']);
    const stats = {
      schema: 'earley-folded',
      items: expect.any(Number),
      steps: expect.any(Number),
      ms: expect.any(Number),
    };
    const rejected = { accepted: false, count: '0', inside: null, parses: [], stats };
    const near = (weight) => expect.closeTo(Math.log(weight), 9);
    expect(lines).toEqual([
      {
        ...rejected,
        sentence: 'y',
        error: { kind: 'no-parse', message: expect.any(String), position: 1, expected: ['z'] },
      },
      {
        sentence: 'x',
        accepted: true,
        count: '2',
        inside: near(0.625),
        parses: [
          { tree: '(S (B x))', logProb: near(0.375) },
          { tree: '(S (A x))', logProb: near(0.25) },
        ],
        stats,
      },
      { ...rejected, sentence: 'x q', error: expect.objectContaining({ kind: 'unknown-word', position: 1 }) },
    ]);
    expect([status, err]).toEqual([1, '']);
  });

  test('--count alone gives no tree, and a limit has no count and wins the exit status', async () => {
    const { lines, status } = await parse([CATALAN, as(400), as(40), 'b', '--count', '--max-items', '20000']);
    expect(lines[0]).toMatchObject({ accepted: false, parses: [], error: { kind: 'limit' } });
    expect(lines[0]).not.toHaveProperty('count');
    expect(lines[1]).toMatchObject({ count: '680425371729975800390', parses: [] });
    expect(status).toBe(3);
  });

  test.each([
    ['--timeout', '0.01', /time limit/],
    ['--max-memory', '8M', /memory limit of 8 MB/],
  ])('%s fails one sentence', async (flag, value, message) => {
    const { lines, status } = await parse([CATALAN, as(2000), '--count', flag, value]);
    expect([lines[0].error.message, status]).toEqual([expect.stringMatching(message), 3]);
  });

  test('more trees than can be held fail one sentence, if it has so many', async () => {
    const grammar = file('many.cfg', "S -> L | B\nL -> L 'a' | L A | 'a'\nA -> 'a'\nB -> B 'b' | 'b'");
    const { lines, status } = await parse([grammar, as(4000), 'b '.repeat(4000), 'a a', '--best', '1000000']);
    expect(lines[0].error).toEqual({ kind: 'limit', message: expect.stringContaining('can be 1000 at most') });
    expect([lines.map(({ parses }) => parses.length), status]).toEqual([[0, 1, 2], 3]);
  });

  test('a diverging sum is "infinite", with a warning', async () => {
    const { lines, err, status } = await parse([file('loop.cfg', "S -> S | 'a'"), 'a', '--count', '--inside']);
    expect(lines[0]).toMatchObject({ accepted: true, count: 'infinite', inside: 'infinite' });
    expect([err, status]).toEqual([expect.stringMatching(/^warning: sentence 1: .*diverges/), 0]);
  });

  test('a beam is marked', async () => {
    expect((await parse([FLIES, 'time flies like an arrow', '--beam', '9'])).lines[0].exact).toBe(false);
    expect((await deduce(['parse', FLIES, 'fruit', '--beam', '9', '-f', 'bracket'])).err).toContain('inexact');
  });

  test('an LCFRS has discbracket trees, and the empty argument is the empty sentence', async () => {
    const { lines } = await parse([COPY, 'a b a b', '']);
    expect(lines[0].parses).toEqual([{ tree: '(S (Copy 0=a (Copy 1=b 3=b) 2=a))', logProb: 0 }]);
    expect(lines[0].stats.schema).toBe('lcfrs-earley');
    expect(lines[1]).toMatchObject({ sentence: '', accepted: false });
  });

  test('auto takes CYK for a dense grammar and short sentences, and still explains a rejection', async () => {
    const grammar = file('dense.pcfg', "S -> 'a' S [0.2] | 'b' S [0.2] | 'c' [0.2] | 'd' [0.2] | 'e' [0.2]");
    const { lines } = await parse([grammar, 'a c', `${as(255)} c`, 'a c b']);
    expect(lines.map(({ stats }) => stats.schema)).toEqual(['cyk', 'earley-folded', 'cyk']);
    expect(lines[2].error).toMatchObject({ kind: 'no-parse', position: 2, expected: [] });
  });
});

describe.concurrent('the other formats', () => {
  test('text draws the tree, and points at a fault behind wide characters', async () => {
    const grammar = file('wide.pcfg', "S -> N '吃' [0.5] | N [0.5]\nN -> '猫' [1]");
    const { out } = await deduce(['parse', grammar, '猫', '猫 猫', '--count', '--best', '1']);
    const [accepted, rejected] = out.split(/\n\n(?=猫 猫)/);
    expect(accepted).toMatch(/^猫\n1 parse\n\n *S\n *│\n *N\n *│\n猫\n\n\(S \(N 猫\)\)\nlog probability -0.693147$/);
    expect(rejected).toBe('猫 猫\n   ^^\nrejected: unexpected "猫" at position 1; expected "吃"\n');
  });

  test('a rejected sentence keeps its line', async () => {
    const { out, err } = await deduce(['parse', ATTACHMENT, 'we we', 'we saw we', '-f', 'bracket']);
    expect(out).toBe('(ROOT (NOPARSE we we))\n(S (NP we) (VP (V saw) (NP we)))\n');
    expect(err).toMatch(/^warning: sentence 1: unexpected "we"/);
  });

  test('brackets warn of crossing branches', async () => {
    expect((await deduce(['parse', COPY, 'a a', 'a b a b', '-f', 'bracket'])).err).toMatch(
      /^warning: sentence 2: .*cross/,
    );
  });

  test('pictures make one document, or a file each', async () => {
    const call = (...flags) => deduce(['parse', CATALAN, 'a', 'a a a', '--best', '2', ...flags]);
    const { out } = await call('-f', 'latex');
    expect([out.match(/\\begin\{document\}/g).length, out.match(/\\begin\{tikzpicture\}/g).length]).toEqual([1, 3]);
    expect(await call('-f', 'svg')).toMatchObject({ out: '', err: expect.stringContaining('tree-{}.svg'), status: 2 });
    await call('-f', 'svg', '-o', 'tree-{}.svg');
    for (const name of ['1-1', '2-1', '2-2']) {
      expect(readFileSync(join(folder, `tree-${name}.svg`), 'utf8').match(/<svg /g)).toHaveLength(1);
    }
    const forest = await deduce(['parse', CATALAN, 'a a a', '--forest', '-f', 'dot']);
    expect(forest.out).toMatch(/^digraph forest.* w2 \[label="a".* -> w2 /s);
  });
});

describe.concurrent('treebanks', () => {
  const TREE = '(ROOT (S (VP (PRON 0=what) (VERB 3=see)) (AUX 1=did) (PRON 2=you)))';

  test('a grammar over tags takes word/TAG or a treebank, and its marks are undone', async () => {
    const bank = file('bank.discbracket', `${TREE}\n(ROOT (S (PRON 0=we) (VERB 1=sing)))\n`);
    await deduce(['extract', bank, '--terminals', 'tags', '-o', 'tags.rules', '--format', 'disco-dop']);
    const tagged = 'what/PRON did/AUX you/PRON see/VERB';
    const call = async (...args) => (await deduce(['parse', 'tags.rules', ...args])).out;
    expect(await call(tagged, '-f', 'discbracket')).toBe(`${TREE}\n`);
    expect(await call(tagged, 'oh/X', '-f', 'derivation', '--rightmost')).toMatch(
      /^ROOT\(⟨0, 4⟩\) ⇒ S\(⟨0, 4⟩\) ⇒ VP\(⟨0, 1⟩, ⟨3, 4⟩\) AUX.* ⇒ PRON\(⟨0, 1⟩\) ⇒ ε\n\n$/,
    );
    expect(await call(tagged, '-f', 'discbracket', '--keep-marks')).toContain(
      '(VP_2 (PRON 0=what) (VERB 3=see)) (S|<AUX>',
    );
    expect(await call('-i', bank, '--max-length', '2', '-f', 'export')).toBe(
      '#BOS 2\nwe\t--\tPRON\t--\t--\t500\nsing\t--\tVERB\t--\t--\t500\n#500\t--\tS\t--\t--\t0\n#EOS 2\n',
    );
  });

  test('CoNLL-U keeps the ids, and has a flat tree for a failure', async () => {
    const row = (id, word, tag, head, edge) => `${id}\t${word}\t_\t${tag}\t_\t_\t${head}\t${edge}\t_\t_\n`;
    const good = `# sent_id = a\n${row(1, 'we', 'PRON', 2, 'nsubj')}${row(2, 'sing', 'VERB', 0, 'root')}\n`;
    const bad = `# sent_id = b\n${row(1, 'oh', 'INTJ', 2, 'x')}${row(2, 'no', 'INTJ', 0, 'root')}\n`;
    await deduce(['extract', file('bank.conllu', good), '-o', 'dependencies.lcfrs']);
    const { out, status } = await deduce(['parse', 'dependencies.lcfrs', '-f', 'conllu'], good + bad);
    expect(out.slice(0, good.length)).toBe(good);
    expect(out.slice(good.length)).toContain(row(2, 'no', 'INTJ', 1, 'dep:noparse'));
    expect(status).toBe(1);
  });

  test('a slash stays in its token where the grammar is not over tags', async () => {
    const { lines } = await parse([CATALAN, 'a/a', 'cat/a dog/a']);
    expect(lines.map(({ parses }) => parses[0]?.tree)).toEqual([undefined, '(S (S cat) (S dog))']);
    const strict = await parse([CATALAN, 'cat/a a', '--tagged']);
    expect(strict.lines[0].error).toMatchObject({ position: 1, message: expect.stringContaining('no tag') });
  });
});

test('a forest too large to draw is a limit', async () => {
  const { out, err, status } = await deduce(['parse', CATALAN, as(185), '-s', 'cyk', '--forest', '-f', 'dot']);
  expect([out, err, status]).toEqual(['', expect.stringContaining('at most 1000000 can be drawn'), 3]);
});

describe.concurrent('faults', () => {
  test.each(['x', '語', 'e\u0301'])('a very long token of %s is shown in part', async (letter) => {
    const input = file(`long-${letter.codePointAt(0)}.txt`, `a ${letter.repeat(200_000)} a\n`);
    const { out } = await deduce(['parse', CATALAN, '--input', input]);
    expect(out).toMatch(/rejected: unknown word ".{50,60}…" at position 1/);
    expect(out.length).toBeLessThan(400);
  });

  test('a syntax error comes before a later unknown word, also where cyk is chosen', async () => {
    const grammar = file('dense.pcfg', "S -> S S [0.2] | 'a' 'b' [0.2] | 'a' 'c' [0.2] | 'a' 'd' [0.2] | 'a' [0.2]");
    const { lines } = await parse([grammar, 'a b b x']);
    expect(lines).toMatchObject([{ stats: { schema: 'cyk' }, error: { kind: 'no-parse', position: 2 } }]);
  });
});

test('shows what a schema skipped and inserted', async () => {
  const schema = file(
    'correcting.mjs',
    `import { anyPosition, rule } from '@deduce/core';
    import { cykSchema } from '@deduce/cyk';
    import { lexical, word } from '@deduce/parser';
    export default { ...cykSchema, build(grammar) {
      const built = cykSchema.build(grammar);
      const [Span] = built.constituents;
      return { ...built, rules: [
        ...built.rules,
        rule('Skip', ({ A, i, j, k, _ }) => ({ from: [Span(A, i, j)], where: [word(j, _, k)], derive: Span(A, i, k), logWeight: -2 })),
        rule('Insert', ({ A, i, _ }) => ({ where: [lexical(A, _), anyPosition(i)], derive: Span(A, i, i), logWeight: -1 })),
      ] };
    } };`,
  );
  const args = [file('dog.cfg', "S -> 'the' 'dog' 'barks'"), 'dog um barks', '--schema', schema];
  const [text, bracket, { lines }] = await Promise.all([
    deduce(['parse', ...args]),
    deduce(['parse', ...args, '--format', 'bracket']),
    parse(args),
  ]);
  expect(text.out).toContain('inserted "the" at position 0\nskipped "um" at position 1\nlog probability -3\n');
  expect([bracket.out, bracket.err]).toEqual(['(S dog barks)\n', '']);
  expect(lines[0].parses[0].edits).toEqual([
    { from: 0, to: 0, terminal: 'the' },
    { from: 1, to: 2 },
  ]);
});
