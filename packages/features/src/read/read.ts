import {
  cfgProduction,
  GrammarError,
  type GrammarOptions,
  makeGrammar,
  type Production,
  undefinedSymbols,
} from '@deduce/grammar';
import { grammarError, quote } from '@deduce/grammar/internal';
import type { Category, FeatureGrammar, FeatureProduction } from '../model.js';
import { readCategory } from './category.js';
import { Cursor } from './cursor.js';
import { ARROW, CURLY_QUOTED, QUOTE } from './signs.js';

interface ReadFeatureOptions extends GrammarOptions {
  /** The start category, such as `NP[NUM=pl]`, in place of the file's own. */
  readonly start?: string | undefined;
}

const LINE_END = /#.*|$/my;

/** Reads NLTK's `.fcfg` notation. A fault is a `GrammarError` that names the file, line and cause. */
export function readFeatureGrammar(text: string, options: ReadFeatureOptions = {}): FeatureGrammar {
  const { file, onWarning } = options;
  if (typeof text !== 'string') throw new GrammarError('a feature grammar is read from a string');
  const cursor = new Cursor(text.replace(/\r\n?|[\u2028\u2029]/g, '\n').normalize('NFC'), file);
  const productions: FeatureProduction[] = [];
  let declared: Category | undefined;
  for (; !cursor.isAtEnd; cursor.nextLine()) {
    cursor.skipSpace();
    if (cursor.peek(LINE_END)) continue;
    if (cursor.takeChar('%')) declared = readStart(cursor);
    else readProductions(cursor, productions);
  }
  if (productions.length === 0) throw grammarError({ file, reason: 'the grammar has no productions' });
  const start = options.start === undefined ? (declared ?? productions[0].lhs) : readGivenStart(options.start);
  const backbone = makeGrammar({ start: start.name, productions: distinctBackbones(productions) }, { file });
  for (const name of onWarning ? undefinedSymbols(backbone) : []) {
    const line = backbone.productions.find(({ rhs }) => rhs.includes(name))?.line;
    const reason = `${quote(name)} has no production, so it derives nothing; a word needs quotes`;
    onWarning?.(grammarError({ file, line, reason }).message);
  }
  return { start, productions, backbone };
}

function readStart(cursor: Cursor): Category {
  cursor.skipSpace();
  if (!cursor.take(/start\b/y)) cursor.expected('start, the only directive of a feature grammar');
  cursor.skipSpace();
  return readLastCategory(cursor);
}

function readLastCategory(cursor: Cursor): Category {
  const category = readCategory(cursor);
  return cursor.peek(LINE_END) ? category : cursor.expected('one category');
}

function readGivenStart(text: string): Category {
  try {
    return readLastCategory(new Cursor(text.trim(), undefined));
  } catch (error) {
    throw new GrammarError(`in the start category: ${(error as GrammarError).faults[0].reason}`);
  }
}

function readProductions(cursor: Cursor, productions: FeatureProduction[]): void {
  const { line } = cursor;
  const lhs = readCategory(cursor);
  if (!cursor.take(ARROW)) cursor.expected('->');
  do productions.push({ lhs, rhs: readAlternative(cursor), line });
  while (cursor.takeChar('|'));
}

function readAlternative(cursor: Cursor): FeatureProduction['rhs'] {
  const symbols: (Category | string)[] = [];
  for (cursor.skipSpace(); cursor.next !== '|' && !cursor.peek(LINE_END); cursor.skipSpace()) {
    if (cursor.peek(QUOTE)) {
      const { at } = cursor;
      const [quoted] =
        cursor.take(/'[^'\n]*'|"[^"\n]*"/y) ?? cursor.take(CURLY_QUOTED) ?? cursor.fail('the quote is not closed');
      if (quoted.length === 2)
        cursor.fail('a word cannot be empty; for an empty production, write nothing after ->', at);
      symbols.push(quoted.slice(1, -1));
    } else if (!cursor.take(/[εϵ](?=[\s|]|$)/y)) symbols.push(readCategory(cursor));
  }
  return symbols;
}

/** Many productions differ in their features alone. */
function distinctBackbones(productions: readonly FeatureProduction[]): Production[] {
  const distinct = new Map<string, Production>();
  for (const { lhs, rhs, line } of productions) {
    const symbols = rhs.map((symbol) => (typeof symbol === 'string' ? { terminal: symbol } : symbol.name));
    const key = JSON.stringify([lhs.name, symbols]);
    if (!distinct.has(key)) distinct.set(key, { ...cfgProduction(lhs.name, symbols), line });
  }
  return [...distinct.values()];
}
