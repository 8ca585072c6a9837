import { grammarError } from '@deduce/grammar/internal';
import { withoutQuoted } from './detect.js';
import type { GrammarFormat } from './formats.js';
import { withoutPatterns } from './read/declarations.js';
import type { Source } from './source.js';

/** A kind of file that is no grammar of ours, though one of our readers might make something of it. */
interface Foreign {
  /** The formats that it may be taken for. */
  readonly passesFor: readonly (GrammarFormat | undefined)[];
  readonly sign: RegExp;
  readonly reason: string;
}

const HEAD_LENGTH = 20_000;
const notRead = (what: string, parts: string): string =>
  `this looks like ${what}, which is not read: rewrite its rules as EBNF, without ${parts}. If it is something else, give --grammar-format`;

const FOREIGN: readonly Foreign[] = [
  {
    passesFor: [undefined, 'ebnf', 'yacc', 'nltk'],
    sign: /^(?:lexer |parser )?grammar +\w+ *;|^fragment +[A-Z]\w*\s*:|^[A-Z]\w*\s*:.{1,200}-> *(?:skip|channel)/m,
    reason: notRead('an ANTLR grammar', 'the lexer rules and actions'),
  },
  {
    passesFor: [undefined, 'ebnf', 'nltk'],
    sign: /^@(?:builtin|include|lexer|preprocessor|\{%)|(?<!\S)\{%(?:\s|id)|^\w+ *->.{0,200}(?:[\w')\]]:[+*?](?:\s|$)|''.{0,200} %(?!empty|prec )[a-z]| %(?!empty|prec )[a-z].{0,200}'')/m,
    reason: notRead('a nearley grammar', 'the postprocessors and macros'),
  },
  {
    passesFor: [undefined, 'ebnf', 'nltk'],
    sign: /^%(?:import|declare) |^(?:[?!]\w+(?:\.\d+)?|[A-Za-z_]\w*(?:\.-\d+|\{[\w, ]+\})) *:|^[A-Za-z_]\w*(?:\.\d+)? *:(?![:=])(?: *\/[^\s*/]|.{0,200} -> \w+ *$)|^start *:[\s\S]{0,5000}^(?:%ignore |_?[A-Z]\w* *:)/m,
    reason: notRead('a lark grammar', 'the patterns, imports and aliases'),
  },
  {
    passesFor: [undefined, 'ebnf'],
    sign: /^\w+ *(?:<-|←) /m,
    reason: 'this looks like a parsing expression grammar, whose ordered choice is not context-free, so it is not read',
  },
  {
    passesFor: [undefined],
    sign: /^(?:#BOS|#FORMAT|<\?xml|<corpus|\(\s*\(?[\w-]+\s+\(|\d+(?:\t[^\t\n]+){9}$)/m,
    reason: 'this looks like a treebank, not a grammar: extract a grammar from it first',
  },
  {
    passesFor: [undefined],
    sign: /^\s*(?:[^\t\n]+\t\S+[ \t][^\n]*(?:\n|$)){2}/,
    reason: 'this looks like a lexicon: read the rules that go with it',
  },
];

/** Names what a file is, where it is a common mistake. Otherwise the likeliest reader says what is wrong with it. */
export function refuseForeign({ text, file }: Source, detected: GrammarFormat | undefined): void {
  const kinds = FOREIGN.filter(({ passesFor }) => passesFor.includes(detected));
  if (kinds.length === 0) return;
  const head = withoutQuoted(withoutPatterns(text.slice(0, HEAD_LENGTH))).replace(/(?<!\S)# .*/g, '');
  for (const { sign, reason } of kinds) {
    const at = head.search(sign);
    if (at >= 0) throw grammarError({ file, line: head.slice(0, at).split('\n').length, reason });
  }
}
