import { quote } from '@deduce/grammar/internal';
import { findCycle } from '../../nodes.js';
import type { Token, TreebankFormat } from '../../sentence.js';
import type { LineReader, Place, ReaderContext } from '../reader.js';
import { COLUMNS_COMMENT, fieldsOf, type Layout, layoutOf, NAMES, namedLayout } from './columns.js';
import { NO_PARSE_COMMENT, SENTENCE_ID } from './write.js';

interface Row {
  readonly fields: string[];
  readonly line: number;
}

type Places = Layout['places'];

const value = (field: string | undefined): string | undefined => (field === '_' || !field ? undefined : field);

const placeOf = ({ fields, line }: Row, at: number): Place => ({
  line,
  column: fields.slice(0, at).reduce((column, field) => column + field.length + 1, 1),
});

/** CoNLL-2009 has most columns twice. Takes the preferred one of each pair, or the other where that one is blank. */
function chooseColumns(rows: readonly Row[], gold: Places, predicted: Places, context: ReaderContext): Places {
  const { role } = context.options;
  const stated = context.guesses.assumed('annotation');
  const likely = role === 'parsed' ? 'predicted' : 'gold';
  const prefersPredicted = role !== 'gold' && (stated ?? likely) === 'predicted';
  const [preferred, other] = prefersPredicted ? [predicted, gold] : [gold, predicted];
  if (stated !== undefined) return preferred;
  const isFilled = (at: number): boolean => rows.some(({ fields }) => value(fields[at]) && fields[at] !== '-1');
  const places = { ...preferred };
  for (const name of NAMES) {
    const differing = rows.find(({ fields }) => fields[gold[name]] !== fields[predicted[name]]);
    if (!differing || !isFilled(other[name])) continue;
    const head = other.HEAD;
    if (name === 'HEAD' && rows.some(({ fields }) => !/^(\d+|_|-1)$/.test(fields[head]))) {
      context.fail(placeOf(differing, head), 'expected the two heads of CoNLL-2009; --columns names other columns');
    }
    if (!isFilled(preferred[name])) places[name] = other[name];
    const guess = `the ${likely} columns of CoNLL-2009 are read, and the others where they are blank`;
    context.guesses.report('annotation', differing.line, guess);
  }
  return places;
}

function tokenOf(row: Row, places: Places, length: number, context: ReaderContext): Token {
  const { fields } = row;
  const [word, head] = [fields[places.FORM], value(fields[places.HEAD])];
  if (!word) context.fail(placeOf(row, places.FORM), 'the word is empty');
  if (head !== undefined && !/^\d+$/.test(head)) {
    context.fail(
      placeOf(row, places.HEAD),
      `the head in field ${places.HEAD + 1} must be a number, not ${quote(head)}`,
    );
  }
  if (Number(head) > length)
    context.fail(placeOf(row, places.HEAD), `the head is ${head}, but the sentence has ${length} words`);
  // CoNLL-X has a projective head and its relation where CoNLL-U has DEPS and MISC.
  const isProjectiveHead = /^\d+$/.test(fields[places.DEPS] ?? '');
  return {
    word,
    lemma: value(fields[places.LEMMA]),
    tag: value(fields[places.UPOS]),
    fineTag: value(fields[places.XPOS]),
    morphology: value(fields[places.FEATS]),
    head: head === undefined ? undefined : Number(head),
    edge: value(fields[places.DEPREL]),
    enhanced: isProjectiveHead ? undefined : value(fields[places.DEPS]),
    misc: isProjectiveHead ? undefined : value(fields[places.MISC]),
  };
}

/** The formats with a word on each line, and a blank line after each sentence. */
export function conllReader(context: ReaderContext, format: TreebankFormat): LineReader {
  const { columns, format: stated } = context.options;
  const named = (names: readonly string[], line: number): Layout => {
    const layout = namedLayout(names);
    return layout.places.FORM < 0 ? context.fail(line, 'none of the named columns is FORM') : layout;
  };
  let layout = columns ? named(columns, 1) : layoutOf(format);
  let isNamed = columns !== undefined;
  let rows: Row[] = [];
  let comments: string[] = [];
  let extraLines: { after: number; text: string }[] = [];
  let isBad = false;

  const finish = (): void => {
    const places = layout.predicted ? chooseColumns(rows, layout.places, layout.predicted, context) : layout.places;
    // Some parsers' input files have -1 for no head.
    if (rows.every(({ fields }) => fields[places.HEAD] === '-1'))
      for (const { fields } of rows) fields[places.HEAD] = '_';
    if (
      places.ID < 0 &&
      !stated &&
      !isNamed &&
      rows.length > 1 &&
      rows.every(({ fields }, i) => fields[0] === `${i + 1}`)
    ) {
      context.fail(rows[0].line, 'the first column has numbers, where Malt-TAB has words; --columns names the columns');
    }
    const tokens = rows.map((row) => tokenOf(row, places, rows.length, context));
    const cycle = findCycle(tokens.map(({ head = 0 }) => head - 1));
    if (cycle >= 0) context.fail(rows[cycle].line, `word ${cycle + 1} depends on itself, through a cycle of heads`);
    const id = comments.map((comment) => SENTENCE_ID.exec(comment)?.[1]).findLast(Boolean);
    const noParse = comments.includes(NO_PARSE_COMMENT) || undefined;
    comments = comments.filter((comment) => comment !== NO_PARSE_COMMENT);
    context.emit({ id, tokens, comments, extraLines, noParse }, rows[0].line);
  };

  const end = (): void => {
    if (rows.length === 0 && !isBad) return;
    if (!isBad) context.attempt(finish);
    [rows, comments, extraLines, isBad] = [[], [], [], false];
  };

  const addRow = (text: string, line: number): void => {
    const { places, expected, fits } = layout;
    const fields = fieldsOf(text, fits);
    if (!fields) {
      const found = `${text.split('\t').length}: ${quote(text)}${rows.length > 0 ? '' : '; --columns names other columns'}`;
      context.fail(line, `expected ${expected} columns parted by tabs, but found ${found}`);
    }
    if (fields.length > NAMES.length && format === 'conllu' && !stated && !isNamed) {
      context.warn(line, 'the first ten columns are read as those of CoNLL-U', 'give --columns');
    }
    const next = String(rows.length + 1);
    const id = fields[places.ID] ?? next;
    if (/^\d+[-.]\d+$/.test(id)) {
      extraLines.push({ after: rows.length, text: NAMES.map((name) => fields[places[name]] ?? '_').join('\t') });
      return;
    }
    // TIGER's CoNLL-2009 puts the sentence's number before the word's.
    if (id !== next && id.replace(/^\d+_/, '') !== next) {
      const hint = id === '1' ? '; a blank line must end each sentence' : '';
      context.fail(line, `expected word number ${next}, but found ${quote(id)}${hint}`);
    }
    rows.push({ fields, line });
  };

  const line = (raw: string, number: number): void => {
    const text = raw.trim();
    if (!text) return void end();
    // With no column of numbers, a row may start with the word #.
    if (text[0] !== '#' || (layout.places.ID !== 0 && /^\S+\t/.test(text))) {
      isBad ||= !context.attempt(() => addRow(text, number));
      return;
    }
    const header = COLUMNS_COMMENT.exec(text)?.[1];
    if (header === undefined) comments.push(text.slice(1).trim());
    else if (!columns) [layout, isNamed] = [named(header.trim().split(/\s+/), number), true];
  };
  return { line, end };
}
