import { type Grammar, GrammarError } from '@deduce/grammar';
import { cleanText } from './decode.js';
import { grammarOf } from './finish.js';
import { ebnf } from './read/ebnf/dialects/ebnf.js';
import { readRules } from './read/ebnf/read.js';
import { readNltk as draftOfNltk } from './read/nltk.js';
import { isEbnf, type Unsettled } from './read/unquoted.js';
import type { ReadOptions } from './read.js';
import { Source } from './source.js';

type OneFormatOptions = Pick<ReadOptions, 'file' | 'start' | 'assume' | 'onWarning'>;

function open(content: string, options: OneFormatOptions): Source {
  if (typeof content !== 'string') throw new GrammarError('this reader takes a string; readGrammar takes bytes too');
  return new Source(cleanText(content), options.file, options);
}

/** `readGrammar` for NLTK's notation. It brings no other reader into a bundle. */
export function readNltk(text: string, options: OneFormatOptions = {}): Grammar {
  const source = open(text, options);
  const refuseEbnf = (rules: Unsettled): undefined =>
    isEbnf(rules)
      ? source.reject('this reads as EBNF: take readEbnf, or quote its signs if they are words')
      : undefined;
  return grammarOf(source, draftOfNltk(source, refuseEbnf), options, true);
}

/** `readGrammar` for EBNF. It brings no other reader into a bundle. */
export function readEbnf(text: string, options: OneFormatOptions = {}): Grammar {
  const source = open(text, options);
  return grammarOf(source, readRules(source, ebnf), options, true);
}
