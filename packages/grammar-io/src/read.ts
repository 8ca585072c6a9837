import { type Grammar, GrammarError } from '@deduce/grammar';
import type { Assumption } from './assumptions.js';
import { cleanText, type DecodeOptions, decodeText } from './decode.js';
import { detect, withoutFence } from './detect.js';
import { grammarOf } from './finish.js';
import { refuseForeign } from './foreign.js';
import { type GrammarFormat, grammarFormats } from './formats.js';
import { readClToolbox } from './read/cl-toolbox.js';
import { readClauses } from './read/clauses.js';
import { readBitpar, readDiscoDop } from './read/disco-dop.js';
import { readEarleyx } from './read/earleyx.js';
import { abnf, mayBeAbnf } from './read/ebnf/dialects/abnf.js';
import { dcg } from './read/ebnf/dialects/dcg.js';
import { ebnf } from './read/ebnf/dialects/ebnf.js';
import { yacc } from './read/ebnf/dialects/yacc.js';
import { readRules } from './read/ebnf/read.js';
import { readFunctions } from './read/functions.js';
import { readJson } from './read/json.js';
import { readMcfg } from './read/mcfg.js';
import { readNltk } from './read/nltk.js';
import { readPmcfg } from './read/pmcfg.js';
import { readRparse } from './read/rparse.js';
import { isEbnf } from './read/unquoted.js';
import { type Draft, Source, show } from './source.js';
import { toCharacters } from './to-characters.js';

/** Options of `readGrammar`. */
export interface ReadOptions extends DecodeOptions {
  /** Default: detected from the content. */
  readonly format?: GrammarFormat | undefined;
  /** The content of the lexicon, for the formats that keep their words apart. */
  readonly lexicon?: string | Uint8Array | undefined;
  /** The lexicon's name, for messages. */
  readonly lexiconFile?: string | undefined;
  /** The start symbol, in place of the file's own. */
  readonly start?: string | undefined;
  /** Makes each character a token, as a class in the file does. Quoted words are then spelled out. */
  readonly characters?: boolean | undefined;
  /** Answers to what a reader would otherwise guess at, such as `numbers=words`. Each warning of a guess names them. */
  readonly assume?: readonly Assumption[] | undefined;
}

const readers: Record<GrammarFormat, (source: Source, lexicon: Source | undefined) => Draft> = {
  nltk: (source) => readNltk(source),
  clauses: readClauses,
  'disco-dop': readDiscoDop,
  bitpar: readBitpar,
  mcfg: readMcfg,
  wmcfg: readMcfg,
  pmcfg: readPmcfg,
  json: readJson,
  rparse: readRparse,
  'cl-toolbox': readClToolbox,
  earleyx: readEarleyx,
  ebnf: (source) => readRules(source, ebnf),
  abnf: (source) => readRules(source, abnf),
  yacc: (source) => readRules(source, yacc),
  dcg: (source) => readRules(source, dcg),
  functions: readFunctions,
};

export const takesLexicon = (format: GrammarFormat | undefined): boolean =>
  format === 'disco-dop' || format === 'bitpar' || format === 'rparse' || format === 'pmcfg';

/** Reads a grammar in any of the `grammarFormats`. A fault is a `GrammarError` that names the file, line and cause. */
export function readGrammar(source: string | Uint8Array, options: ReadOptions = {}): Grammar {
  return readDetected(source, options, undefined);
}

/** `readGrammar` for a caller that has detected the format already. */
export function readDetected(
  source: string | Uint8Array,
  options: ReadOptions,
  detected: GrammarFormat | undefined,
): Grammar {
  const open = (content: string | Uint8Array, name: string | undefined): Source => {
    if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
      throw new GrammarError('a grammar is read from a string or a Uint8Array');
    }
    const text = typeof content === 'string' ? cleanText(content) : decodeText(content, { ...options, file: name });
    return new Source(withoutFence(text), name, options);
  };
  const main = open(source, options.file);
  main.isOfCharacters = options.characters === true;
  const colour = main.text.indexOf('\x1b[');
  if (colour >= 0) main.refuse(colour, "the line has a terminal's colour codes; save it without them");
  const lexicon = options.lexicon === undefined ? undefined : open(options.lexicon, options.lexiconFile ?? 'lexicon');
  const likely = options.format ?? detected ?? detect(main.text);
  const found = likely === 'ebnf' && !options.format && options.characters && mayBeAbnf(main) ? 'abnf' : likely;
  const format = found ?? (lexicon ? 'bitpar' : /^\s*[^\s(]+\(/.test(main.text) ? 'clauses' : 'nltk');
  if (!Object.hasOwn(readers, format)) {
    const names = grammarFormats.map(({ name }) => name).join(', ');
    throw new GrammarError(`unknown grammar format ${show(String(format))}; the formats are ${names}`);
  }
  if (lexicon && !takesLexicon(format)) {
    main.reject(`a grammar in the format ${format} holds its own words, and takes no lexicon`);
  }
  const draft =
    options.format === undefined ? readLikely(format, found, main, lexicon) : readers[format](main, lexicon);
  const grammar = grammarOf(main, draft, options, format === 'nltk' || format === 'ebnf');
  return options.characters ? toCharacters(grammar) : grammar;
}

/** Reads a file whose format is only detected. Plain rules in NLTK's notation are spared the search for foreign signs. */
function readLikely(
  format: GrammarFormat,
  found: GrammarFormat | undefined,
  source: Source,
  lexicon: Source | undefined,
): Draft {
  if (found !== 'nltk') {
    refuseForeign(source, found);
    return readers[format](source, lexicon);
  }
  try {
    return readNltk(source, (rules) => {
      refuseForeign(source, found);
      return isEbnf(rules) ? readRules(source, ebnf) : undefined;
    });
  } catch (error) {
    refuseForeign(source, found);
    throw error;
  }
}
