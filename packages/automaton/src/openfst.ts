import { quote } from '@deduce/grammar/internal';
import type { Automaton } from '@deduce/parser';
import { makeAutomaton } from './make-automaton.js';
import { type Arc, AutomatonError, type Final } from './model.js';

/** Options of `readAutomata`. */
export interface ReadAutomataOptions {
  /** For messages. */
  readonly file?: string | undefined;
  /** The number of the text's first line, for messages about a file that is read in parts. Default: 1. */
  readonly firstLine?: number | undefined;
  /** Told where a fourth column could be either costs or output labels. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

interface Line {
  readonly fields: readonly string[];
  /** `file:line: ` */
  readonly place: string;
}

const EMPTY = '<eps>';
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const INFINITY = /^\+?inf(?:inity)?$/i;
/** A cost, or something that was meant as one, such as `0,5` or `nan`. */
const LIKE_COST = /^[-+]?(?:\.?\d[-+\d.,_e]*|inf(?:inity)?|nan)$/i;

function fail({ place }: Line, reason: string): never {
  throw new AutomatonError(place + reason);
}

function stateAt(line: Line, column: number): number {
  const text = line.fields[column];
  if (/^\d{1,15}$/.test(text)) return Number(text);
  return fail(line, `${quote(text)} is no state's number; a line is "from to word [cost]", or "state [cost]"`);
}

function logWeightAt(line: Line, column: number): number {
  const text = line.fields[column] ?? '0';
  if (INFINITY.test(text)) return -Infinity;
  if (NUMBER.test(text) && Number.isFinite(Number(text))) return 0 - Number(text);
  return fail(
    line,
    `the cost ${quote(text)} is not a number${line.fields.length === 2 ? '; an arc needs a word' : ''}`,
  );
}

/** Nothing in the format says whether a fourth column has costs or output labels, so all the arcs are asked. */
function hasOutputs(arcs: readonly Line[], warn: (message: string) => void): boolean {
  const [short, long] = [3, 5].map((count) => arcs.find(({ fields }) => fields.length === count));
  if (short && long) {
    const later = arcs.indexOf(short) > arcs.indexOf(long) ? short : long;
    fail(later, "an acceptor's arcs have 3 or 4 fields, and a transducer's 4 or 5, but here are both 3 and 5");
  }
  if (short || long || arcs.length === 0) return long !== undefined;
  const echoes = ({ fields }: Line): boolean => fields[2] === fields[3];
  const label = arcs.find(({ fields }) => !LIKE_COST.test(fields[3]));
  if (label === undefined) {
    if (arcs.every(echoes))
      warn(`${arcs[0].place}the fourth column is read as costs; if it has output labels, add a cost to an arc`);
    return false;
  }
  if (arcs.some((line) => LIKE_COST.test(line.fields[3]) && !echoes(line))) {
    warn(`${label.place}${quote(label.fields[3])} is no cost, so the whole fourth column is read as output labels`);
  }
  return true;
}

function automatonOf(lines: readonly Line[], warn: (message: string) => void): Automaton {
  for (const line of lines) {
    stateAt(line, 0);
    if (line.fields.length > 5) fail(line, `a line has at most 5 fields, and this has ${line.fields.length}`);
  }
  const arcLines = lines.filter(({ fields }) => fields.length > 2);
  const costColumn = hasOutputs(arcLines, warn) ? 4 : 3;
  const arcs = arcLines.map(
    (line): Arc => ({
      from: stateAt(line, 0),
      to: stateAt(line, 1),
      token: line.fields[2] === EMPTY ? undefined : line.fields[2],
      logWeight: logWeightAt(line, costColumn),
    }),
  );
  const finals = new Map<number, Final>();
  for (const line of lines.filter(({ fields }) => fields.length <= 2)) {
    const state = stateAt(line, 0);
    if (finals.has(state))
      fail(line, `state ${state} is final already; a blank line parts one automaton from the next`);
    finals.set(state, { state, logWeight: logWeightAt(line, 1) });
  }
  return makeAutomaton({ start: stateAt(lines[0], 0), arcs, finals: [...finals.values()] });
}

/**
 * Reads OpenFst's text format. An arc is `from to word [cost]` and a final state `state [cost]`, where a cost is minus
 * the log weight. The first line's state is the start, and `<eps>` is empty. A transducer is read by its input side. A
 * blank line parts automata.
 */
export function readAutomata(text: string, options: ReadAutomataOptions = {}): Automaton[] {
  const { file, firstLine = 1, onWarning = (): void => {} } = options;
  if (typeof text !== 'string') throw new AutomatonError('Automata are read from a string');
  const blocks: Line[][] = [[]];
  for (const [at, line] of text.split(/\r\n?|\n/).entries()) {
    const fields = line.trim().match(/[^ \t]+/g);
    const place = `${file === undefined ? 'line ' : `${file}:`}${firstLine + at}: `;
    if (fields === null) blocks.push([]);
    else blocks[blocks.length - 1].push({ fields, place });
  }
  return blocks.filter(({ length }) => length > 0).map((lines) => automatonOf(lines, onWarning));
}
