import { excerpt } from '@deduce/grammar/internal';
import { type Category, type FeatureStructure, type FeatureValue, isAtom, isList, isVariable } from '../model.js';
import type { Cursor } from './cursor.js';
import { CURLY_QUOTED, QUOTE } from './signs.js';

const MAX_DEPTH = 200;

const LETTER = '[\\p{L}\\p{M}\\p{N}_]';
const WORD = `(?:${LETTER}|-(?!-*>))+`;
const NAME = new RegExp(`\\??${WORD}`, 'uy');
const SYMBOL = new RegExp(WORD, 'uy');
const VARIABLE = new RegExp(`\\?(${LETTER}+)`, 'uy');
const TAG = /\((\d+)\)/y;
const OPENS_STRUCTURE = new RegExp(`(?:\\(\\d+\\)[^\\S\\n]*)?(?:\\??${WORD})?\\[`, 'uy');
const FEATURE_NAME = `[^\\s()<>"'=[\\],-]+`;
const FEATURE = new RegExp(`([+-]?)(${FEATURE_NAME})`, 'y');
/** What tells the inside of a structure from that of a list. */
const FIRST_FEATURE = new RegExp(`\\]|[+-](?!\\d+\\s*[,\\]])${FEATURE_NAME}|${FEATURE_NAME}[^\\S\\n]*(?:=|->)`, 'y');
const STRING = /[uU]?([rR]?)(?:'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\\n]|\\.)*)")/y;

const CONSTANTS = new Map([
  ['True', true],
  ['False', false],
  ['None', null],
]);
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' }));

/** NLTK's values that are computed, not unified, by their first character. */
const UNSUPPORTED = new Map<string, readonly [string, RegExp]>([
  ['<', ['lambda term', /<.*?(?<!-)>|.*/y]],
  ['(', ['string tuple', /\(.*?\)|.*/y]],
  ['{', ['set', /\{.*?\}|.*/y]],
]);

type OpenStructure = { -readonly [K in keyof FeatureStructure]: FeatureStructure[K] } & {
  features: Map<string, FeatureValue>;
};

function unescaped(text: string): string {
  return text.replace(/\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|(.))/g, (whole, short, long, char) =>
    char === undefined ? String.fromCharCode(Number.parseInt(short ?? long, 16)) : (ESCAPES.get(char) ?? whole),
  );
}

/** Reads one category of a production. Its tags, such as `(1)`, hold within it alone. */
export function readCategory(cursor: Cursor): Category {
  const { at } = cursor;
  if (cursor.peek(/\[[\d.eE+-]+\]/y)) cursor.fail('a feature grammar has no weights');
  if (cursor.next === '[') cursor.fail('a category needs a name, with no space before its bracket, as in NP[NUM=sg]');
  const category = new CategoryReader(cursor).structure(0);
  if (isList(category) || typeof category.name !== 'string') {
    cursor.fail(
      "a category needs a name, such as NP; a variable can be one only after a slash or in a feature's value",
      at,
    );
  }
  return category as Category;
}

class CategoryReader {
  private readonly tagged = new Map<string, FeatureValue>();

  constructor(private readonly cursor: Cursor) {}

  structure(depth: number): FeatureStructure | readonly FeatureValue[] {
    const { cursor } = this;
    if (depth > MAX_DEPTH) cursor.fail(`features are nested more than ${MAX_DEPTH} deep`);
    const tag = cursor.take(TAG)?.[1];
    if (tag !== undefined && this.tagged.has(tag))
      cursor.fail(`the tag (${tag}) is on two values; refer to the first as ->(${tag})`);
    cursor.skipSpace();
    const name = cursor.take(NAME)?.[0];
    const isOpen = cursor.takeChar('[');
    if (name === undefined && !isOpen) cursor.expected('a category');
    cursor.skipSpace();
    if (name === undefined && !cursor.peek(FIRST_FEATURE)) {
      const list: FeatureValue[] = [];
      if (tag !== undefined) this.tagged.set(tag, list);
      this.entries(() => list.push(this.reference() ?? this.value('a list', depth)));
      return list;
    }
    const structure: OpenStructure = { features: new Map() };
    if (name !== undefined) structure.name = name[0] === '?' ? { variable: name.slice(1) } : name;
    if (tag !== undefined) this.tagged.set(tag, structure);
    if (isOpen) this.entries(() => this.feature(structure, depth));
    cursor.skipSpace();
    if (cursor.takeChar('/')) this.setSpecial(structure, '*slash*', this.structure(depth + 1));
    return structure;
  }

  /** Up to the closing bracket. The last entry may have a comma too. */
  private entries(read: () => void): void {
    const { cursor } = this;
    while (!cursor.takeChar(']')) {
      read();
      cursor.skipSpace();
      if (!cursor.takeChar(',') && cursor.next !== ']') cursor.expected('a comma or ]');
      cursor.skipSpace();
    }
  }

  private feature(structure: OpenStructure, depth: number): void {
    const { cursor } = this;
    const { at } = cursor;
    const [, sign, name] = cursor.take(FEATURE) ?? cursor.expected('a feature or ]');
    if (structure.features.has(name)) cursor.fail(`the feature ${excerpt(name)} is given twice`, at);
    cursor.skipSpace();
    let value = sign === '' ? this.reference() : sign === '+';
    if (value === undefined) {
      if (!cursor.takeChar('=')) cursor.expected(`= and a value after the feature ${excerpt(name)}`);
      cursor.skipSpace();
      value = name === '*slash*' ? this.structure(depth + 1) : this.value(excerpt(name), depth);
    }
    if (name[0] === '*' && name.endsWith('*')) this.setSpecial(structure, name, value);
    else structure.features.set(name, value);
  }

  /** NLTK's own names for the slash and for the name of a category. */
  private setSpecial(structure: OpenStructure, name: string, value: FeatureValue): void {
    const key = name === '*slash*' ? 'slash' : 'name';
    if (key === 'name' && name !== '*type*')
      this.cursor.fail(`of names in stars there are *type* and *slash*, not ${excerpt(name)}`);
    if (structure[key] !== undefined) this.cursor.fail(`the ${key} is given twice`);
    if (key === 'name' && (typeof value === 'string' || isVariable(value))) structure.name = value;
    else if (key === 'slash' && !isAtom(value) && !isVariable(value) && !isList(value)) structure.slash = value;
    else if (key === 'name' || value !== false) this.cursor.fail(`this value cannot be a ${key}`);
  }

  private reference(): FeatureValue | undefined {
    const { cursor } = this;
    if (cursor.next !== '-' || !cursor.take(/->/y)) return undefined;
    cursor.skipSpace();
    const { at } = cursor;
    const [, tag] = cursor.take(TAG) ?? cursor.expected('a tag such as (1), or ] before the arrow');
    const unknown = `no earlier value of this category has the tag (${tag}); categories share a value by a variable, such as ?a`;
    return this.tagged.get(tag) ?? cursor.fail(unknown, at);
  }

  private value(owner: string, depth: number): FeatureValue {
    const { cursor } = this;
    if (cursor.peek(OPENS_STRUCTURE)) return this.structure(depth + 1);
    const variable = cursor.take(VARIABLE);
    if (variable) return { variable: variable[1] };
    const string = cursor.take(STRING);
    if (string) return string[1] ? (string[2] ?? string[3]) : unescaped(string[2] ?? string[3]);
    const curly = cursor.take(CURLY_QUOTED);
    if (curly) return curly[1] ?? curly[2];
    const symbol = cursor.take(SYMBOL)?.[0];
    if (symbol !== undefined) {
      if (/^-?\d{1,15}$/.test(symbol)) return Number(symbol) + 0;
      return CONSTANTS.has(symbol) ? (CONSTANTS.get(symbol) as boolean | null) : symbol;
    }
    if (cursor.peek(QUOTE)) cursor.fail('the quote is not closed');
    if (cursor.peek(/\(\d+\)[^\S\n]*[\w'"?]/y))
      cursor.fail('only a value in brackets can have a tag; share any other by a variable');
    const [kind, pattern] = UNSUPPORTED.get(cursor.next) ?? cursor.expected(`a value for ${owner}`);
    return cursor.fail(
      `${owner} has the ${kind} ${excerpt(cursor.peek(pattern)?.[0] ?? '')}, and ${kind}s are not supported. ` +
        'Leave the feature out, or write its value as a nested structure',
    );
  }
}
