import { formatProduction, type Grammar, GrammarError, type Production } from '@deduce/grammar';
import { betterStart } from '../finish.js';
import { JSON_FORMAT } from '../read/json.js';
import { isEpsilon } from '../read/tokens.js';
import { showSome } from '../source.js';
import { DeclarationWriter, hasDeclarations } from './declarations.js';
import {
  decimal,
  hasUndefinedNames,
  hasWeights,
  helpersOf,
  joinLines,
  Speller,
  toJson,
  type Warn,
  type WrittenGrammar,
} from './names.js';

const HELPERS_A_LINE = 8;

export function cannotHold(format: string, what: string, production: Production, remedy: string): never {
  const clause = formatProduction(production, 'lcfrs');
  throw new GrammarError(`the format ${format} can't hold ${what}, as in ${clause}. ${remedy}`);
}

export function warnOfEscapes(speller: Speller, warn: Warn): void {
  if (!speller.hasEscapes) return;
  const names = showSome(speller.escapedNames);
  warn(`the format lacks characters of ${names}. They are written as codes like _x7C_, which only Deduce reads back`);
}

/** The lines before the productions of our own notations. */
function heading(grammar: Grammar, speller: Speller, isExact: boolean): string[] {
  const start = `%start ${speller.nonterminal(grammar.start)}`;
  const declarations = new DeclarationWriter(grammar, speller).lines();
  const settings = Object.entries(grammar.settings ?? {}).map(
    ([key, value]) => `# %set ${/^[\w.-]+$/.test(key) ? key : toJson(key)} ${toJson(value)}`,
  );
  const helpers = helpersOf(grammar).map(speller.nonterminal);
  const helperLines = Array.from(
    { length: Math.ceil(helpers.length / HELPERS_A_LINE) },
    (_, line) => `# %helpers ${helpers.slice(line * HELPERS_A_LINE, (line + 1) * HELPERS_A_LINE).join(' ')}`,
  );
  const isPlainStart = grammar.productions[0]?.lhs === grammar.start && betterStart(grammar) === undefined;
  return settings.concat(
    helperLines,
    isExact || speller.hasEscapes ? '# %exact-names' : [],
    isPlainStart ? [] : start,
    declarations,
  );
}

/** Writes what NLTK itself can read. */
export function writeNltk(grammar: Grammar, warn: Warn): WrittenGrammar {
  const speller = new Speller(/^[\^<>-]|^\/(?=\/$)|(?<=-)>|[^\p{L}\p{N}_/^<>-]/gu);
  const isWeighted = hasWeights(grammar);
  const declared = new DeclarationWriter(grammar, speller);
  const lines = grammar.productions.map((production) => {
    const { lhs, rhs, args, weight } = production;
    if (args.length > 1 || args[0].some((item) => typeof item !== 'string' && item.component > 0)) {
      cannotHold('nltk', 'a nonterminal with several arguments', production, 'Write it as clauses');
    }
    const symbols = args[0].map((item) =>
      typeof item === 'string' ? declared.terminal(item) : speller.nonterminal(rhs[item.child]),
    );
    return [speller.nonterminal(lhs), '->']
      .concat(symbols, declared.prec(production), isWeighted ? `[${decimal(weight)}]` : [])
      .join(' ');
  });
  const text = joinLines(heading(grammar, speller, hasUndefinedNames(grammar)).concat(lines));
  warnOfEscapes(speller, warn);
  return { text };
}

export function writeClauses(grammar: Grammar): WrittenGrammar {
  // Whatever would read as a comment, another format, a bracket, an arrow, a weight, ε, a quote or a continuation.
  const speller = new Speller(
    /^[#%[|.;:{'"/*<←⟵=⇒-]|[\s(),→⟶➔➝]|(?<=[-–—−=])>|(?<=:)=|\[(?=[\d[])|(?<=^(?:ε|ϵ|𝜀|𝜖|eps|epsilon))[[#.;]|['"‘“]|\\$/gu,
  );
  const isWeighted = hasWeights(grammar);
  const declared = new DeclarationWriter(grammar, speller);
  const tokens = new Set(grammar.patterns?.map(({ name }) => name));
  const lines = grammar.productions.map((production) => {
    const names = variableNamesOf(production, tokens);
    const args = production.args.map((arg) =>
      arg.map((item) => (typeof item === 'string' ? declared.terminal(item) : names[item.child][item.component])),
    );
    const left = `${speller.nonterminal(production.lhs)}(${args.map((arg) => arg.join(' ') || 'ε').join(', ')})`;
    const right = production.rhs.map((name, child) => `${speller.nonterminal(name)}(${names[child].join(', ')})`);
    const ending = declared.prec(production).concat(isWeighted ? `[${production.weight}]` : []);
    return [left, '->', right.join(' ') || 'ε', ...ending].join(' ');
  });
  return { text: joinLines(heading(grammar, speller, false).concat(lines)) };
}

/** The user's names if they can be read back, else X1, X2… from left to right. */
function variableNamesOf(
  { rhs, args, variableNames }: Production,
  tokens: ReadonlySet<string | undefined>,
): readonly (readonly string[])[] {
  const given = variableNames?.flat() ?? [];
  const isUsable = given.every((name) => /^[A-Za-zα-ω][\w₀-₉]*$/.test(name) && !isEpsilon(name) && !tokens.has(name));
  if (variableNames && isUsable && new Set(given).size === given.length) return variableNames;
  const names = rhs.map((): string[] => []);
  let count = 0;
  for (const item of args.flat()) {
    if (typeof item === 'string') continue;
    while (tokens.has(`X${++count}`));
    names[item.child][item.component] = `X${count}`;
  }
  return names;
}

/** Writes one production a line, so that a change makes a small diff. */
export function writeJson(grammar: Grammar): WrittenGrammar {
  const { start, notation, settings, productions } = grammar;
  const helpers = grammar.helpers && helpersOf(grammar);
  const isNewer = hasDeclarations(grammar);
  const declarations = isNewer && {
    characters: grammar.characters,
    patterns: grammar.patterns?.map(({ name, pattern, flags }) => ({ name, pattern, flags })),
    precedence: grammar.precedence?.map(({ associativity, terminals }) => ({ associativity, terminals })),
  };
  const version = isNewer ? 2 : 1;
  const fields = Object.entries({ format: JSON_FORMAT, version, notation, start, settings, helpers, ...declarations })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${toJson(value)},\n`);
  const lines = productions.map(({ lhs, rhs, args, weight, variableNames, precedence, rewritten }) => {
    const pairs = args.map((arg) =>
      arg.map((item) => (typeof item === 'string' ? item : [item.child, item.component])),
    );
    return `    ${toJson({ lhs, rhs, args: pairs, weight, variableNames, precedence, rewritten: (isNewer && rewritten) || undefined })}`;
  });
  return { text: `{\n${fields.join('')}  "productions": [\n${lines.join(',\n')}\n  ]\n}\n` };
}
