import type { Element, Grammar, Production } from './model.js';

const LETTERS = 'XYZUVW';
const PLAIN_WORD = /^[\p{Ll}\p{Lo}][\p{L}\p{N}_]*$/u;

/** The user's name for a variable, or else X1, X2 for the first child's components, Y1, Y2 for the second's. */
export function variableName(production: Production, child: number, component: number): string {
  const given = production.variableNames?.[child]?.[component];
  if (given !== undefined) return given;
  return child < LETTERS.length ? `${LETTERS[child]}${component + 1}` : `X${child + 1}_${component + 1}`;
}

function quote(terminal: string): string {
  if (terminal.includes("'") && !terminal.includes('"')) return `"${terminal}"`;
  return `'${terminal.replaceAll("'", "\\'")}'`;
}

/** How many components of each child the clause uses, or names. */
function childFanOuts({ rhs, args, variableNames }: Production): number[] {
  const counts = rhs.map((_, child) => variableNames?.[child]?.length ?? 0);
  for (const element of args.flat()) {
    if (typeof element === 'string' || !(element.child in counts)) continue;
    counts[element.child] = Math.max(counts[element.child], element.component + 1);
  }
  return counts;
}

function formatClause(production: Production): string {
  const variables = childFanOuts(production).map((length, child) =>
    Array.from({ length }, (_, component) => variableName(production, child, component)),
  );
  const taken = new Set(variables.flat()).add('ε');
  const formatElement = (element: Element): string => {
    if (typeof element !== 'string') return variableName(production, element.child, element.component);
    return PLAIN_WORD.test(element) && !taken.has(element) ? element : quote(element);
  };
  const args = production.args.map((argument) => argument.map(formatElement).join(' ') || 'ε');
  const rhs = production.rhs.map((symbol, child) => `${symbol}(${variables[child].join(', ')})`);
  return `${production.lhs}(${args.join(', ')}) -> ${rhs.join(' ') || 'ε'}`;
}

/**
 * A production without its weight: `A -> B 'x'` or `A(X1 x) -> B(X1)`. One that is not context-free prints as a clause
 * in either notation.
 */
export function formatProduction(production: Production, notation: Grammar['notation']): string {
  const { lhs, rhs, args } = production;
  if (notation === 'lcfrs' || args.length !== 1) return formatClause(production);
  const variables = args[0].filter((element) => typeof element !== 'string');
  if (variables.length !== rhs.length || childFanOuts(production).some((fanOut) => fanOut !== 1)) {
    return formatClause(production);
  }
  const symbols = args[0].map((element) => (typeof element === 'string' ? quote(element) : rhs[element.child]));
  return `${lhs} -> ${symbols.join(' ') || 'ε'}`;
}

/** ` (line 7)`, to follow a production in a message; nothing if it came from no file. */
export function lineNote({ line }: Production): string {
  return line === undefined ? '' : ` (line ${line})`;
}
