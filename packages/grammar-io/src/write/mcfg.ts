import type { Grammar, Variable } from '@deduce/grammar';
import { RPARSE_HEADING } from '../read/pmcfg.js';
import { decimal, hasUndefinedNames, hasWeights, joinLines, Speller, type Warn, type WrittenGrammar } from './names.js';
import { cannotHold, warnOfEscapes } from './notations.js';

export function writeMcfg(grammar: Grammar, warn: Warn, format: 'mcfg' | 'wmcfg'): WrittenGrammar {
  // An escaped name starts with _, which the format's own tools don't read, but no letter is free for the purpose.
  const speller = new Speller(/^[^A-Za-z]|(?<=-)>|[^\w$%&*+,.!/;^<>-]/gu, /["\s(\\]/g);
  const lines = grammar.productions.map((production) => {
    const { lhs, rhs, args, weight } = production;
    const left = `${format === 'wmcfg' ? `${fraction(weight)} ` : ''}${speller.nonterminal(lhs)} -->`;
    const [first] = args[0];
    if (rhs.length === 0 && args.length === 1 && args[0].length <= 1) {
      return `${left} ${first === undefined ? '""' : speller.terminal(first as string, '"')}`;
    }
    if (args.flat().some((item) => typeof item === 'string')) {
      cannotHold(format, 'a word beside other symbols or arguments', production, 'Isolate the terminals first');
    }
    if (args.some((arg) => arg.length === 0)) {
      cannotHold(format, 'ε as one of several arguments', production, 'Remove the empty components first');
    }
    const components = (args as Variable[][]).map(
      (arg) => `[${arg.map((v) => `${v.child},${v.component}`).join(';')}]`,
    );
    return `${left} ${rhs.map(speller.nonterminal).join(' ')} ${components.join('')}`;
  });
  const heading = grammar.start === 'S' ? [] : [`(* %start ${speller.nonterminal(grammar.start)} *)`];
  if (speller.hasEscapes) heading.push('(* %exact-names *)');
  warnOfEscapes(speller, warn);
  if (format === 'mcfg' && hasWeights(grammar))
    warn("the format mcfg can't hold weights, so they are lost: wmcfg keeps them");
  return { text: joinLines(heading.concat(lines)) };
}

/** A fraction of integers that reads back as the same number: a small one by continued fractions, if there is one. */
function fraction(weight: number): string {
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  for (let rest = weight; denominator < 1e9 && numerator < 1e15; rest = 1 / (rest % 1)) {
    if (numerator / denominator === weight) return `${numerator} / ${denominator}`;
    const whole = Math.floor(rest);
    [numerator, lastNumerator] = [whole * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [whole * denominator + lastDenominator, denominator];
  }
  const [whole, decimals] = decimal(weight).split('.');
  return `${BigInt(whole + decimals)} / 1${'0'.repeat(decimals.length)}`;
}

export function writePmcfg(grammar: Grammar, warn: Warn): WrittenGrammar {
  const speller = new Speller(/^[^\w@]|\s/gu, /["\\]/g);
  const isWeighted = hasWeights(grammar);
  const sequences = new Map<string, string>();
  const rules = grammar.productions.flatMap(({ lhs, rhs, args, weight }, i) => {
    const ids = args.map((arg) => {
      const items = arg.map((item) =>
        typeof item === 'string' ? speller.terminal(item, '"') : `${item.child}:${item.component}`,
      );
      const sequence = items.join(' ');
      if (!sequences.has(sequence)) sequences.set(sequence, `s${sequences.size}`);
      return sequences.get(sequence);
    });
    const rule = [`f${i} :`, speller.nonterminal(lhs), '<-'].concat(rhs.map(speller.nonterminal)).join(' ');
    return [rule, `f${i} = ${ids.join(' ')}`].concat(isWeighted ? `f${i} ${decimal(weight)}` : []);
  });
  const isRparse = grammar.settings?.labels === 'rparse';
  const heading = (isRparse ? [RPARSE_HEADING] : []).concat(`:start ${speller.nonterminal(grammar.start)}`);
  if (speller.hasEscapes || (isRparse && hasUndefinedNames(grammar))) heading.push('# %exact-names');
  warnOfEscapes(speller, warn);
  const definitions = [...sequences].map(([sequence, id]) => `${id} => ${sequence}`.trimEnd());
  return { text: joinLines(heading.concat('', rules, '', definitions)) };
}
