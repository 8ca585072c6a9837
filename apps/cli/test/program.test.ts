import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { featureParser } from '@deduce/features';
import { createParser } from '@deduce/parser';
import { describe, expect, test } from 'vitest';
import { isFeatures, openAnyGrammar } from '../src/grammar-input.js';
import { createProgram } from '../src/program.js';
import { loadSchema, schemaNames } from '../src/rules.js';
import { deduce, example, file, folder, parse } from './deduce.js';

const [ATTACHMENT, FLIES, COPY] = ['attachment.cfg', 'flies.pcfg', 'copy.lcfrs'].map(example);
const contentOf = (name) => readFileSync(join(folder, name), 'utf8');

describe.concurrent('the program', () => {
  test("each command's help has an example", async () => {
    for (const command of (await createProgram([])).commands) {
      let help = '';
      command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
      expect(help).toMatch(new RegExp(`Examples?:\n +deduce ${command.name()}`));
    }
  });

  test('--version is the package version', async () => {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    expect(await deduce(['--version'])).toMatchObject({ out: `${version}\n`, status: 0 });
  });

  test.each([
    [['prase'], 'Did you mean parse?'],
    [['parse', COPY, '--cuont'], 'Did you mean --count?'],
    [['parse', COPY, '--schema', 'early'], 'Did you mean earley?'],
    [['parse', COPY, '--filter', 'length,termnal'], 'Did you mean terminal?'],
    [['parse', COPY, '--agenda', 'astar'], 'Did you mean a-star?'],
    [['parse', COPY, '--format', 'json'], 'Did you mean jsonl?'],
    [['convert', COPY, '--transform', 'cfn'], 'Did you mean cnf?'],
    [['parse', COPY, '--best', '0'], '1 or more'],
    [['parse', COPY, '--shard', '0/2'], 'from 1 to N'],
    [['parse', COPY, '--schema', 'cyk'], 'only context-free'],
    [['parse', 'absent.cfg', '--jobs', '2'], 'absent.cfg: no such file'],
    [['parse', COPY, '-i', file('same.txt', 'a a'), '-o', './same.txt'], 'is also an input'],
  ])('%j is a bad call', async (args, message) => {
    const { out, err, status } = await deduce(args);
    expect([out, err, status]).toEqual(['', expect.stringContaining(message), 2]);
    expect(err).not.toMatch(/\n\s+at /);
  });

  test('each name loads the schema of that name', async () => {
    for (const name of schemaNames) expect((await loadSchema(name)).name).toBe(name);
  });

  test('the demo shows rules, trees of both kinds, surprisal and scores', async () => {
    const { out, err, status } = await deduce(['demo']);
    expect([err, status]).toEqual(['', 0]);
    expect(out).toMatch(
      /Complete.*2 parses.*┴.*\(S \(NP she\).*─│─.*\(Vintr 6=zwemmen\).*surprisal.*Marginals of arc.*Try next/s,
    );
  });

  test.each(readdirSync(example('')).filter((name) => name !== 'arcs.jsonl'))(
    '%s has a sentence to try',
    async (name) => {
      const [, sentence] = /^# Try: ([^(\n]+)/m.exec(readFileSync(example(name), 'utf8'));
      const grammar = await openAnyGrammar(example(name), {}, (message) => expect.fail(message));
      const parser = isFeatures(grammar)
        ? featureParser(grammar)
        : createParser(await loadSchema('auto', grammar), grammar);
      expect(parser.parse(sentence).accepted).toBe(true);
    },
  );
});

describe.concurrent('deduce convert', () => {
  test('gives the grammar that a schema asks for, with the same weights', async () => {
    const call = (grammar, ...flags) => parse([grammar, 'time flies like an arrow', '--inside', ...flags]);
    const [, transform] = /--transform (\S+)/.exec((await call(FLIES, '--schema', 'top-down')).err);
    await deduce(['convert', FLIES, '--transform', transform, '-o', 'mended.json']);
    const mended = await call('mended.json', '--schema', 'top-down');
    expect(mended.lines[0].inside).toBeCloseTo((await call(FLIES)).lines[0].inside, 9);
  });

  test('applies transformations in turn, and writes rules with their lexicon', async () => {
    await deduce([
      'convert',
      COPY,
      '-t',
      'remove-useless,order,isolate-terminals,binarize-minimal',
      '-o',
      'copy.rules',
    ]);
    expect(contentOf('copy.lex')).toMatch(/^a\t/m);
    expect((await parse(['copy.rules', 'a b a b', 'a b b a', '-c', '--start', 'S'])).lines).toMatchObject([
      { count: '1' },
      { count: '0' },
    ]);
  });

  test('leaves a file alone on failure', async () => {
    const { status } = await deduce(['convert', COPY, '-o', file('precious.cfg', 'mine')]);
    expect([status, contentOf('precious.cfg')]).toEqual([2, 'mine']);
  });
});

describe.concurrent('deduce check', () => {
  test('finds each kind of fault', async () => {
    const grammar = file('faulty.pcfg', "S -> S [0.5] | 'a' __proto__ [0.25] | 'a' [0.5]\nU -> 'u' [1]");
    const { out, status } = await deduce(['check', grammar, '-f', 'jsonl', '--strict']);
    const report = JSON.parse(out);
    expect(report).toMatchObject({
      class: 'cfg',
      productions: 4,
      size: 9,
      fanOut: 1,
      rank: 1,
      emptyLanguage: false,
      undefined: ['__proto__'],
      useless: ['U'],
      cycles: [{ production: 'S -> S', line: 1 }],
      unnormalized: [{ symbol: 'S', sum: 1.25 }],
    });
    expect([Object.keys(report.links), status]).toEqual([['S', '__proto__', 'U'], 1]);
  });

  test('shows a small link table, and cuts long lists short', async () => {
    expect((await deduce(['check', ATTACHMENT])).out).toContain('Det can begin Det, NP, S\n');
    const large = file('large.cfg', Array.from({ length: 300 }, (_, at) => `A${at} -> A${at} | 'a'`).join('\n'));
    const { out, status } = await deduce(['check', large]);
    expect([out.split('\n').length < 25, status]).toEqual([true, 0]);
    expect(out).toContain('and 291 more');
  });
});
