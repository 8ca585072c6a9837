import { writeBrackets } from './formats/bracket/write.js';
import { writeConll } from './formats/conll/write.js';
import { writeExport } from './formats/export.js';
import { checked, type Sentence, TreebankError } from './sentence.js';

/** The formats that can be written. `export` is version 4, with lemmas; `export3` has none. */
export type OutputFormat = 'export' | 'export3' | 'bracket' | 'discbracket' | 'conllu' | 'conllx';

/**
 * One sentence with its final line end, so that a file is just its sentences in a row. It throws a `TreebankError` for
 * what the format can't hold: crossing branches in `bracket`, or phrases in CoNLL.
 */
export function writeSentence(sentence: Sentence, format: OutputFormat): string {
  checked(sentence);
  switch (format) {
    case 'export':
    case 'export3':
      return writeExport(sentence, format === 'export' ? 4 : 3);
    case 'bracket':
    case 'discbracket':
      return writeBrackets(sentence, format === 'discbracket');
    case 'conllu':
    case 'conllx':
      return writeConll(sentence, format === 'conllu');
    default:
      throw new TreebankError(`cannot write ${format}; use export, export3, bracket, discbracket, conllu or conllx`);
  }
}
