import { quote } from '@deduce/grammar/internal';
import { PUNCTUATION_TAGS } from '../punctuation.js';
import { NO_PARSE_LABEL, ROOT_LABELS, TreebankError } from '../sentence.js';

/** What counts in an evaluation, under the names of EVALB and of disco-dop's additions to it. */
export interface EvalParameters {
  /** `LABELED` */
  readonly labeled: boolean;
  /** `DELETE_LABEL`: a phrase so labelled is not counted, and a word so tagged in the gold tree is removed. */
  readonly deleteLabels: readonly string[];
  /** `DELETE_WORD` */
  readonly deleteWords: readonly string[];
  /** `DELETE_LABEL_FOR_LENGTH` */
  readonly deleteLabelsForLength: readonly string[];
  /** `DELETE_ROOT_PRETERMS`: remove the words that hang from the gold tree's root. */
  readonly deleteRootWords: boolean;
  /** `EQ_LABEL` */
  readonly equalLabels: readonly (readonly string[])[];
  /** `EQ_WORD` */
  readonly equalWords: readonly (readonly string[])[];
  /** `QUOTE_LABEL`: the tags under which a quotation mark that one tree deletes, and the other doesn't, is kept. */
  readonly quoteLabels?: readonly string[];
  /** `MAX_ERROR`, 10 by default: EVALB's method gives up at the second sentence past this many whose words differ. */
  readonly maxErrors?: number;
  /** Whether these are from a file with EVALB's keys alone, so that its method may be used. */
  readonly isEvalb?: boolean;
  /** `DISC_ONLY` */
  readonly discontinuousOnly: boolean;
  /** `CUTOFF_LEN`: sentences up to this length get a second set of scores. */
  readonly cutoffLength?: number;
}

const NOTHING_IGNORED: EvalParameters = {
  labeled: true,
  deleteLabels: [],
  deleteWords: [],
  deleteLabelsForLength: [],
  deleteRootWords: false,
  equalLabels: [],
  equalWords: [],
  discontinuousOnly: false,
};

/** The conventions of work on discontinuous parsing: no root, and no punctuation, whether by tag or by word. */
export function usualParameters(ignorePunctuation: boolean): EvalParameters {
  const words = ". , : ; ' ` \" `` '' - ( ) / & $ ! !!! ? ?? ??? .. ... « »".split(' ');
  return {
    ...NOTHING_IGNORED,
    deleteLabels: [...ROOT_LABELS, NO_PARSE_LABEL, '-NONE-', ...(ignorePunctuation ? PUNCTUATION_TAGS : [])],
    deleteWords: ignorePunctuation ? words : [],
    deleteLabelsForLength: ['-NONE-'],
    equalLabels: [['ADVP', 'PRT']],
  };
}

const FLAGS = new Map([
  ['LABELED', 'labeled'],
  ['DISC_ONLY', 'discontinuousOnly'],
  ['DELETE_ROOT_PRETERMS', 'deleteRootWords'],
]);
const NUMBERS = new Map([
  ['CUTOFF_LEN', 'cutoffLength'],
  ['MAX_ERROR', 'maxErrors'],
]);
const LISTS = ['DELETE_LABEL', 'DELETE_WORD', 'DELETE_LABEL_FOR_LENGTH', 'QUOTE_LABEL', 'EQ_LABEL', 'EQ_WORD'];
/** Keys that change no bracket score. */
const WITHOUT_EFFECT = new Set(['DEBUG', 'LA', 'TED', 'DEP']);
const DISCO_DOP_KEY = /^[^\S\r\n]*(?:DELETE_WORD|DELETE_ROOT_PRETERMS|DISC_ONLY|LA|TED|DEP)\s/m;

/** Reads an EVALB parameter file. `file` is its name, for messages. */
export function readEvalParameters(text: string, file = 'parameters'): EvalParameters {
  const lists = new Map<string, string[][]>(LISTS.map((key) => [key, []]));
  let parameters: EvalParameters = { ...NOTHING_IGNORED, cutoffLength: 40 };
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [key, ...values] = line.normalize('NFC').trim().split(/\s+/);
    if (!key || key.startsWith('#') || WITHOUT_EFFECT.has(key)) continue;
    const fault = (cause: string): TreebankError =>
      new TreebankError(`${file}:${index + 1}: ${cause}`, { file, line: index + 1 });
    const [list, flag, number] = [lists.get(key), FLAGS.get(key), NUMBERS.get(key)];
    if (!list && !flag && !number) throw fault(`${quote(key)} is not a parameter of EVALB`);
    const arity = key.startsWith('EQ_') ? 2 : 1;
    if (values[arity]?.startsWith('#')) values.length = arity;
    if (values.length !== arity) throw fault(`${key} takes ${arity === 1 ? 'one value' : 'two values'}`);
    if (list) list.push(values);
    else if (!/^\d+$/.test(values[0])) throw fault(`${key} takes a number, not ${quote(values[0])}`);
    else parameters = { ...parameters, [flag ?? (number as string)]: flag ? Number(values[0]) > 0 : Number(values[0]) };
  }
  const all = (key: string): string[][] => lists.get(key) ?? [];
  return {
    ...parameters,
    isEvalb: !DISCO_DOP_KEY.test(text),
    deleteLabels: all('DELETE_LABEL').flat(),
    deleteWords: all('DELETE_WORD').flat(),
    deleteLabelsForLength: all('DELETE_LABEL_FOR_LENGTH').flat(),
    quoteLabels: all('QUOTE_LABEL').flat(),
    equalLabels: all('EQ_LABEL'),
    equalWords: all('EQ_WORD'),
  };
}
