import { variableName } from './format-production.js';
import type { NumberedGrammar } from './numbered.js';

/** A dotted production as the textbooks print it: `S → NP • VP`, or `A(a • X1, b X2) → A(X1, X2)`. */
export function formatDotted(grammar: NumberedGrammar, number: number): string {
  const { production, arg, offset } = grammar.dot(number);
  const source = grammar.source.productions[production.index];
  const asClause = grammar.source.notation === 'lcfrs';
  const args = source.args.map((argument, at) => {
    const names = argument.map((element) => {
      if (typeof element === 'string') return element;
      return asClause ? variableName(source, element.child, element.component) : source.rhs[element.child];
    });
    if (asClause && names.length === 0) return at === arg ? 'ε •' : 'ε';
    return (at === arg ? names.toSpliced(offset, 0, '•') : names).join(' ');
  });
  if (!asClause) return `${source.lhs} → ${args[0]}`;
  const children = source.rhs.map((name, child) => {
    const length = grammar.fanOuts[production.rhs[production.sourceChildren?.indexOf(child) ?? child]];
    return `${name}(${Array.from({ length }, (_, component) => variableName(source, child, component)).join(', ')})`;
  });
  return `${source.lhs}(${args.join(', ')}) → ${children.join(' ') || 'ε'}`;
}
