import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dataPath, hasData } from '../../../tooling/testing/data.js';
import { readGrammar, writeGrammar } from '../src/index.js';
import { loadGrammar } from '../src/node.js';
import { essence } from './support.js';

function load(name) {
  const warnings = [];
  return { grammar: loadGrammar(dataPath(name), { onWarning: (message) => warnings.push(message) }), warnings };
}

/** The productions with the fan-out marks of rparse or disco-dop removed, and weights only on the phrasal ones. */
function unmarked(name, mark) {
  // rparse adds no mark to SV1, which ends in a digit already.
  const label = (text) => (text === 'SV1' ? text : text.replace(mark, '').replace('VROOT', 'ROOT'));
  const productions = load(name).grammar.productions.map(({ lhs, rhs, args, weight }) => ({
    lhs: label(lhs),
    rhs: rhs.map(label),
    args,
    weight: rhs.length && weight,
  }));
  return essence({ productions });
}

describe.skipIf(!hasData)('public grammars', () => {
  test.each([
    ['cfg/atis.cfg', 'SIGMA', 5517, []],
    ['cfg/commandtalk.cfg', 'SIGMA', 28851, ['have no rule']],
    ['alpino/plcfrs.rules', 'ROOT', 4379 + 16, []],
    ['alpino/pcfg.rules', 'ROOT', 5108 + 16, []],
    ['mcfg/copy.wmcfg', 'S', 9, []],
    ['mcfg/larsonian1.mcfg', 'S', 2477, []],
    ['mcfg/larsonian1.wmcfg', 'S', 362, []],
  ])('%s', (name, start, size, notes) => {
    const { grammar, warnings } = load(name);
    expect([grammar.start, grammar.productions.length]).toEqual([start, size]);
    expect(warnings).toEqual(notes.map((note) => expect.stringContaining(note)));
  });

  test.each([
    ['alpino/pcfg.rules', 'nltk'],
    ['alpino/plcfrs.rules', 'clauses'],
  ])('%s comes back from %s', (name, format) => {
    const { grammar } = load(name);
    const copy = readGrammar(writeGrammar(grammar, format).text);
    expect(essence(copy).join()).toBe(essence(grammar).join());
    expect([copy.start, copy.settings]).toEqual([grammar.start, grammar.settings]);
  });

  test('every file of formats/ loads, or gets the message that it should', () => {
    const faults = {
      'feat0.fcfg': /:17: features/,
      'testsrcgwithuselessrules.srcg': /:5: the variables Y, Z, V, W are unbound/,
    };
    const notes = {
      bingrammarrcg: /no lexicon/,
      bingrammarpmcfg: /no lexicon/,
      'rnaknot.srcg': /twice/,
      'earleygetsymatfail.srcg': /twice/,
    };
    for (const folder of ['nltk', 'disco-dop', 'rparse', 'srcg']) {
      for (const name of readdirSync(dataPath(`formats/${folder}`))) {
        const path = `formats/${folder}/${name}`;
        const fault = name.endsWith('.lex') ? /a lexicon/ : faults[name];
        if (fault) expect(() => load(path), path).toThrow(fault);
        else expect(load(path).warnings, path).toEqual(notes[name] ? [expect.stringMatching(notes[name])] : []);
      }
    }
    expect(() => load('formats/train20.export')).toThrow('a treebank');
  });

  test("rparse's and disco-dop's grammars of one treebank are the same", () => {
    expect(unmarked('formats/rparse/grammarrcg', /\d$/)).toEqual(
      unmarked('formats/disco-dop/plcfrs-unbinarized.rules', /_\d$/),
    );
  });

  test.each(['grammar', 'bingrammar'])("rparse's %s is the same as RCG and as PMCFG, which has no weights", (name) => {
    const { productions } = load(`formats/rparse/${name}rcg`).grammar;
    const unweighted = productions.map((production) => ({ ...production, weight: 1 }));
    expect(essence(load(`formats/rparse/${name}pmcfg`).grammar)).toEqual(essence({ productions: unweighted }));
  });
});
