import { type Grammar, type Production, unnormalizedSymbols, type Variable } from '@deduce/grammar';
import { grouped } from '@deduce/grammar/internal';
import { readYield } from '../read/disco-dop.js';
import { guessStart } from '../read/treebank.js';
import { show, showSome } from '../source.js';
import { joinLines, survivesSaving, type Warn, type WrittenGrammar } from './names.js';
import { cannotHold } from './notations.js';

/** Writes rules and a lexicon, as disco-dop's PLCFRS or bitpar's PCFG. */
export function writeRules(grammar: Grammar, warn: Warn, format: 'disco-dop' | 'bitpar'): WrittenGrammar {
  // These formats name no start symbol, and coming first is one way to be taken for it.
  const productions =
    guessStart(grammar.productions) === grammar.start
      ? grammar.productions
      : grammar.productions.toSorted((a, b) => Number(b.lhs === grammar.start) - Number(a.lhs === grammar.start));
  const byWord = grouped(productions, (production) => checkProduction(production, format));
  const rules = byWord.get(undefined) ?? [];
  byWord.delete(undefined);

  const start = guessStart(rules.concat([...byWord.values()].flat()));
  if (start !== grammar.start) {
    warn(`the format ${format} can't hold the start symbol: name ${show(grammar.start)} when you read the file`);
  }
  const improper = [...unnormalizedSymbols({ ...grammar, productions }, 1e-9)].filter(([, total]) => total > 0);
  if (improper.length > 0) {
    const names = showSome(improper.map(([lhs]) => lhs));
    warn(`the format ${format} holds counts: the weights of ${names} don't add up to 1, and will when they are read`);
  }
  const lexicon = [...byWord].map(
    ([word, tags]) => word + tags.map(({ lhs, weight }) => `\t${lhs} ${weight}`).join(''),
  );
  return { text: joinLines(rules.map(format === 'bitpar' ? bitparRule : discoDopRule)), lexicon: joinLines(lexicon) };
}

/** Refuses what the formats lack. Returns the word of a lexical production. */
function checkProduction(production: Production, format: string): string | undefined {
  const { lhs, rhs, args } = production;
  const refuse = (what: string, remedy: string): never => cannotHold(format, what, production, remedy);
  const elements = args.flat();
  const word = elements.find((item) => typeof item === 'string');
  if (
    format === 'bitpar' &&
    (args.length > 1 || elements.some((item) => typeof item !== 'string' && item.component > 0))
  ) {
    refuse('a nonterminal with several arguments', 'Write it as disco-dop');
  }
  if (args.some((arg) => arg.length === 0)) refuse('ε', 'Remove the empty productions first');
  if (word !== undefined && elements.length > 1) refuse('a word beside other symbols', 'Isolate the terminals first');
  for (const name of [lhs].concat(rhs, word ?? [])) {
    const pattern = name === word && name !== lhs ? /^\S(?:.*\S)?$/ : /^\S+$/;
    if (!pattern.test(name) || !survivesSaving(name))
      refuse(`the name ${show(name)}`, 'Rename it, or choose another format');
  }
  return word;
}

function bitparRule({ lhs, rhs, args, weight }: Production): string {
  return [String(weight), lhs].concat((args[0] as Variable[]).map(({ child }) => rhs[child])).join('\t');
}

function discoDopRule(production: Production): string {
  const { lhs, rhs, weight } = production;
  const args = production.args as Variable[][];
  const taken = rhs.map(() => 0);
  if (args.flat().some(({ child, component }) => component !== taken[child]++)) {
    cannotHold('disco-dop', "a child's components out of order", production, 'Order the grammar first');
  }
  const children = args.map((arg) => arg.map(({ child }) => child));
  const yieldFunction = children.map((arg) => arg.join('')).join(',');
  if (rhs.length > 10 && JSON.stringify(readYield(yieldFunction, rhs)) !== JSON.stringify(children)) {
    cannotHold('disco-dop', 'this order of more than ten children', production, 'Binarize the grammar first');
  }
  return [lhs].concat(rhs, yieldFunction, String(weight)).join('\t');
}
