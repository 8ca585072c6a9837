import { characterClass, characterRanges } from '@deduce/grammar/internal';
import { fail, type Source, show } from '../source.js';
import { CLASS_MARK } from './declarations.js';

const WIDE = String.raw`(?:[\ud800-\udbff][\udc00-\udfff]|[\xa1-\ud7ff\ue000-\uffff])`;
const RANGE = String.raw`(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|${WIDE}-${WIDE})`;
const LETTER = String.raw`(?:'[^'\]\n]'|"[^"\]\n]")`;
/** As lexer generators and npm's grammar of versions write a class: `['a'-'z' '_']`, `["0"-"9", "."]`. */
const quotedMembers = (to: string): string =>
  `\\^?(?: ?${LETTER},?){0,50} ?${LETTER}${to}${LETTER}(?:,? ?${LETTER}(?:${to}${LETTER})?){0,50} ?\\]`;
/** The same, or with dots for the hyphen, which make it an option in Wirth's notation. */
export const QUOTED_CLASS = new RegExp(`\\[${quotedMembers('(?:-| ?(?:\\.{2,3}|…) ?)')}`, 'y');
/** What can only be a character class. */
export const CHARACTER_CLASS = new RegExp(
  String.raw`\[(?:${[
    // [^a] and [^ ]
    String.raw`\^(?:[^\s\]]| [^\s\]]{0,50}\])`,
    // [-'()+]
    String.raw`-(?:[^\s\w\]]|_){2,50}\]`,
    // ['"]
    String.raw`[\w\\]{0,50}(?:"'|'")\](?!['"])|(['"])(?:(?!\1)\S){0,50}\][?*+]?(?!\S)`,
    // [#x41] and [ \t]
    String.raw`(?!['"])[^\s\]]{0,200}#x[\dA-F]| ?(?:\\[nrtdsw]){1,3} ?\]`,
    quotedMembers('-'),
    // Ranges with no other letters, as in [a-z0-9_] and [a-z ].
    String.raw`(?:(?!${RANGE})[^\w\s\]'"<]|_){0,50}(?:${RANGE}(?:(?!${RANGE})[^\w\s\]]|_){0,50} ?){1,20}\]| ${RANGE}{1,20}\]`,
  ].join('|')})`,
  'y',
);
/** A class ends at its first `]`. One after a backslash is a member only if another follows closely, as in `[\[\]]`. */
export const BRACKETS = /\[(?:\\\\|\\\](?=[^\s[\]]{0,50}\])|\\(?!\\)|[^\]\\\n])+?\]/y;

const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gi;
const CONTROLS = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', f: '\f', v: '\v', 0: '\0' }));

/** The marked terminal for a class as a file writes it, in the W3C's notation or with JavaScript's escapes. */
export function readClass(source: Source, written: string, offset: number): string {
  QUOTED_CLASS.lastIndex = 0;
  if (QUOTED_CLASS.test(written))
    written = written.replace(/(['"])(.)\1|[ ,]/g, (_, __, it) => (it ? codeOf(it) : '')).replace(/[.…]+/g, '-');
  const plain = hasEscapes(source, written, offset)
    ? written.replace(ESCAPE, (whole, long, four, two, character: string) => {
        if (/^[dswp]$/i.test(character)) fail(offset, `a class cannot have ${whole}: give ranges, or write a %token`);
        return `#x${(long ?? four ?? two ?? (CONTROLS.get(character) ?? character).charCodeAt(0).toString(16)).padStart(6, '0')}\0`;
      })
    : written;
  // The NUL keeps a digit from joining the code before it.
  const ranges = characterRanges(plain.replace(/\0([\da-f]*)/gi, (_, digits: string) => digits.replace(/./g, codeOf)));
  if (ranges === undefined)
    fail(offset, `the class ${show(written)} has a range that runs backwards, or past #x10FFFF`);
  return CLASS_MARK + characterClass(ranges);
}

const codeOf = (character: string): string => `#x${character.charCodeAt(0).toString(16)}`;

/** The W3C has no escapes, but `\n` and `\\` are not likely meant as two characters. */
function hasEscapes(source: Source, written: string, offset: number): boolean {
  if (!written.includes('\\')) return false;
  const isLikely = /\\(?:[\\nrtdsw[-]|\].|p\{|u\{|u[\da-f]{4}|x[\da-f]{2})/i.test(written);
  // Lists of the letters that may follow a backslash, as in ["\nrt], are the one common case of doubt.
  const isDoubtful = /\\[nrt][a-z](?!-)/.test(written.replaceAll('\\\\', ''));
  const what = `in ${show(written)} a backslash is read as itself, and starts no escape`;
  const meaning = isDoubtful
    ? source.guess('backslashes', 'plain', source.lineAt(offset), what)
    : source.assumed('backslashes');
  return meaning === undefined ? isLikely : meaning === 'escapes';
}

/** The marked terminal for the characters from one code to another. */
export function readRange(first: number, last: number, offset: number): string {
  if (!(last <= 0x10ffff)) fail(offset, 'no character has this code');
  if (first > last) fail(offset, 'the range runs backwards');
  return CLASS_MARK + characterClass([[first, last]]);
}
