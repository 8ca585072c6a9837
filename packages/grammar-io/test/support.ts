import { formatProduction } from '@deduce/grammar';
import { readGrammar } from '../src/index.js';

export const listed = (grammar) =>
  grammar.productions.map((p) => formatProduction(p, grammar.notation) + (p.weight === 1 ? '' : ` [${p.weight}]`));

/** The productions as text, and the warnings. */
export function read(source, options = {}) {
  const warnings = [];
  const grammar = readGrammar(source, { file: 'g', ...options, onWarning: (message) => warnings.push(message) });
  return { grammar, rules: listed(grammar), warnings };
}

/** The productions without their lines, variable names and order. */
export const essence = ({ productions }) =>
  productions.map(({ lhs, rhs, args, weight }) => JSON.stringify([lhs, rhs, args, weight])).sort();
