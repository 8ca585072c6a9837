import type { Element, Production, Variable } from '@deduce/grammar';
import { fail, type Source, show } from '../source.js';
import { BRACKETS, CHARACTER_CLASS, readClass } from './classes.js';
import { Comments } from './comments.js';
import { Declarations, withoutPatterns } from './declarations.js';
import { Directives } from './directives.js';
import type { Alternative, GrammarSymbol } from './names.js';
import { type LeadingNumber, MARKED_NUMBER, SET_OFF_DECIMAL, weightOf } from './numbers.js';
import { ARROW, Cursor, isQuote } from './tokens.js';

/** How a program writes a production, as most lines of a large grammar are. Such a line needs no tokenizer. */
const PLAIN_RULE = /^(\w+) -> ((?:\w+|"[^"\\ ]+"|'[^'\\ ]+')(?: (?:\| )?(?:\w+|"[^"\\ ]+"|'[^'\\ ]+')){0,1000}) *$/;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
const CODE = /#x(?:10|0*[\dA-F]?)[\dA-F]{1,4}\b/iy;
const PLAIN_NAME = /\w+(?= |$)/y;
const ARROW_HERE = new RegExp(ARROW, 'y');
const HAS_ARROW = new RegExp(`^(?:(?!['"#|]).)*?(?:${ARROW}|=>|⇒|:=)|^\\s*\\S+\\s+${ARROW}`);
/** A quote inside a name is a prime (`N'`), unless it opens a terminal as in `E'+'T`. */
const TERMINAL_AHEAD = `'(?:(?!${ARROW})[^\\s'|]){1,200}'|‘`;
const NAME_PART = `(?:(?!${ARROW}|${TERMINAL_AHEAD})[^\\s|"“[])`;
/** `NP|<DT-NN>`, the name that NLTK gives a binarization node, is one name and not two alternatives. */
const NAME = new RegExp(`<[^\\s<>|]+>(?=[\\s|<]|$)|${NAME_PART}+(?:\\|<[^\\s>]{0,500}>${NAME_PART}*)*`, 'y');
const LEADING_NUMBER = new RegExp(`${MARKED_NUMBER}(?=(?:\\s+:)?\\s+(?:(?!${ARROW})\\S){1,500}\\s*${ARROW})`, 'y');
const FINAL_DECIMAL = new RegExp(SET_OFF_DECIMAL, 'y');
const NEXT_RULE = new RegExp(`[,;]\\s*(?=(?:(?!${ARROW})[^\\s,;'"]){1,200}'?\\s*${ARROW})`, 'y');
/** Rules set in columns are parted by a tab, or by several spaces. */
const NEXT_COLUMN = new RegExp(`(?<=\\t|\\s\\s)(?=(?:(?!${ARROW})[\\p{L}\\p{N}_-]){1,200}['′]?\\s+${ARROW})`, 'uy');
const RULE_FOR_U = new RegExp(`^[^\\S\\n]*u[^\\S\\n]*${ARROW}`, 'm');
const WEIGHT = /[\w'"\]][ \t]*\[[\d./]+\]/;
const PRINTED_HEADING = /^\s*Grammar\swith\s\d+\sproductions?\s\(start\sstate\s=\s(\S+)\)\s*$/;
const FEATURES =
  'features in brackets make this a feature grammar, not a context-free one; @deduce/features reads those';

/** Takes in the lines of a file in NLTK's notation, and keeps what they say. */
export class LineReader {
  readonly declarations: Declarations;
  readonly directives: Directives;
  readonly comments: Comments;
  /** A plain line is a production at once, and has no weight. */
  readonly rules: (Production | Alternative)[] = [];
  /** Where the `Alternative`s are among the rules. */
  readonly places: number[] = [];
  /** By name, the line on which it first stands. */
  readonly firstLines = new Map<string, number>();
  readonly leadingNumbers: LeadingNumber[] = [];
  readonly defined = new Set<string>();
  hasBnfArrows = false;
  isQuoted = false;
  private line = 0;
  private hasCodes: boolean | undefined;
  // One string for each name makes every later look-up a comparison of pointers.
  private readonly names = new Map<string, string>();
  /** By length, the argument that all productions with no terminal share. */
  private readonly sequences: Production['args'][] = [];
  private readonly variables: Variable[] = [];
  private readonly children: string[] = [];
  private lhs: string | undefined;
  /** The empty alternative after a bar at the end of a line. */
  private dangling: Alternative | undefined;

  constructor(private readonly source: Source) {
    this.comments = new Comments(source);
    this.declarations = new Declarations(source);
    this.directives = new Directives(this.declarations);
  }

  unknownNames(): string[] {
    const { names, defined } = this;
    if (names.size === defined.size && this.declarations.tokens.size === 0) return [];
    return [...names.keys()].filter((name) => !defined.has(name));
  }

  read(text: string, offset: number, line: number): void {
    this.line = line;
    const plain = text[0] === '#' ? null : PLAIN_RULE.exec(text);
    if (plain === null) this.readOther(text, offset, line);
    else if (!text.includes('|')) this.readPlainRule(plain[1], plain[2], line);
    else for (const right of plain[2].split(' | ')) this.readPlainRule(plain[1], right, line);
  }

  private readOther(text: string, offset: number, line: number): void {
    if (this.comments.isRule(text) || !this.directives.readLine(text, offset)) {
      const printed = text.includes('Grammar') ? PRINTED_HEADING.exec(text) : null;
      if (printed) this.directives.start = printed[1];
      else this.readRules(new Cursor(this.source, text, offset), line);
    }
  }

  private intern(name: string): string {
    const known = this.names.get(name);
    if (known !== undefined) return known;
    this.names.set(name, name);
    this.firstLines.set(name, this.line);
    return name;
  }

  private readPlainRule(left: string, right: string, line: number): void {
    const { variables, children, sequences } = this;
    if (left !== this.lhs) {
      this.lhs = this.intern(left);
      this.defined.add(this.lhs);
    }
    // The array of fields becomes the argument, so that little is allocated.
    const fields: Element[] = right.split(' ');
    let rank = 0;
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i] as string;
      const first = field.charCodeAt(0);
      if (first === DOUBLE_QUOTE || first === SINGLE_QUOTE) fields[i] = field.slice(1, -1);
      else {
        variables[rank] ??= { child: rank, component: 0 };
        children[rank] = this.intern(field);
        fields[i] = variables[rank++];
      }
    }
    if (rank === fields.length) sequences[rank] ??= [fields];
    else this.isQuoted = true;
    const args = rank === fields.length ? sequences[rank] : [fields];
    this.rules.push({ lhs: this.lhs, rhs: children.slice(0, rank), args, weight: 1, line });
  }

  private readRules(cursor: Cursor, line: number): void {
    do {
      const mayBeNumber = '0123456789([{<.-'.includes(cursor.peek());
      const { offset } = cursor;
      const number = mayBeNumber ? cursor.take(LEADING_NUMBER) : undefined;
      if (number !== undefined) cursor.take(/\s+:(?=\s+\S+\s*[-–—−→⟶➔➝:])(?!\s+(?:-+>|→))/y);
      const lhs = this.readLeftSide(cursor);
      const alternatives = [this.readAlternative(cursor, lhs, line)];
      while (cursor.skip('|')) alternatives.push(this.readAlternative(cursor, lhs, line));
      for (const alternative of alternatives) this.places.push(this.rules.push(alternative) - 1);
      if (number !== undefined) this.leadingNumbers.push({ text: number, offset, alternatives });
      const last = alternatives[alternatives.length - 1];
      this.dangling =
        last.symbols.length === 0 && cursor.line.slice(0, cursor.at).trimEnd().endsWith('|') ? last : undefined;
    } while (cursor.peek() !== '' && (cursor.take(NEXT_RULE) || cursor.sees(NEXT_COLUMN)));
  }

  /** A line may go on with the rule before it: after a bar on either line, or with an arrow alone. */
  private readLeftSide(cursor: Cursor): string {
    const first = cursor.peek();
    const { offset } = cursor;
    if (cursor.skip('|') || cursor.skipArrow()) return this.lhs ?? fail(offset, 'the rule has no left-hand side');
    if (this.dangling && this.dangling === this.rules.at(-1) && !HAS_ARROW.test(cursor.line)) {
      this.rules.pop();
      this.places.pop();
      return this.dangling.lhs;
    }
    if (isQuote(first)) cursor.fail('a left-hand side is a nonterminal, and has no quotes');
    this.lhs = this.readName(cursor);
    this.defined.add(this.lhs);
    this.hasBnfArrows ||= cursor.peek() === ':';
    if (!cursor.skipArrow()) cursor.fail(missingArrow(this.lhs, cursor.line.slice(cursor.at)));
    return this.lhs;
  }

  private readAlternative(cursor: Cursor, lhs: string, line: number): Alternative {
    const symbols: GrammarSymbol[] = [];
    let [weight, isComplete]: [number | undefined, boolean] = [undefined, false];
    for (let next = cursor.peek(); !this.endsAlternative(cursor, next, symbols); next = cursor.peek()) {
      const prec = next === '%' ? this.declarations.takePrec(cursor) : undefined;
      if (isComplete && prec === undefined) cursor.fail('expected | or the end of the line after a weight');
      const marked =
        prec ??
        (next === '['
          ? this.takeClass(cursor, symbols)
          : next === '#' && this.isAtCode(cursor)
            ? takeCode(cursor)
            : undefined);
      if (marked !== undefined) {
        symbols.push({ terminal: marked });
        continue;
      }
      const written: number | undefined = weight === undefined ? this.readWeight(cursor, next, symbols) : undefined;
      if (written !== undefined) {
        [weight, isComplete] = [written, symbols.length > 0];
        continue;
      }
      // Python 2 prints a u before each word.
      if (next === 'u' && !this.source.has(RULE_FOR_U)) cursor.take(/u(?='[^\s']+'(?:\s|$))/y);
      if (!isQuote(cursor.peek()))
        symbols.push(next === '|' ? this.intern(cursor.take(/\|\|/y) as string) : this.readName(cursor));
      else {
        const terminal = cursor.quoted();
        if (terminal !== '') symbols.push({ terminal });
        this.isQuoted ||= terminal !== '';
      }
    }
    return { lhs, symbols, weight, line };
  }

  /** Only in a grammar that takes text is `#x41` a character, and no comment. */
  private isAtCode(cursor: Cursor): boolean {
    if (!cursor.sees(CODE)) return false;
    const { text } = this.source;
    this.hasCodes ??= withoutPatterns(text) !== text || /\[(?:\^|#x|\w-\w)/.test(text);
    return this.hasCodes || this.declarations.characters;
  }

  private takeClass(cursor: Cursor, symbols: readonly GrammarSymbol[]): string | undefined {
    const { offset } = cursor;
    const { declarations } = this;
    const isClass =
      cursor.sees(CHARACTER_CLASS) ||
      (symbols.length === 0 && this.isAtDigitClass(cursor)) ||
      (declarations.characters && !cursor.sees(/\[\s*[-−+.,]?\d[\d\s.,/eE%+−-]*\]/y));
    if (!isClass) return undefined;
    declarations.characters = true;
    return readClass(this.source, cursor.take(BRACKETS) ?? cursor.fail('the class is never closed'), offset);
  }

  /** Digits alone in brackets, as in `D -> [01]`, may also be the weight of an empty alternative. */
  private isAtDigitClass(cursor: Cursor): boolean {
    if (!cursor.sees(/\[(?:0\d+|123\d*)\]/y)) return false;
    // Where other rules have weights, only a weight after it makes this a class.
    const looksSo = cursor.sees(this.source.has(WEIGHT) ? /\[0\d+\]\s*[^\s|#]/y : /\[0/y);
    const likely = this.declarations.characters || looksSo ? 'class' : 'weight';
    const what = likely === 'class' ? 'a class, so each character is a token' : 'the weight of an empty alternative';
    return this.source.guess('digits', likely, this.line, `digits in brackets are read as ${what}`) === 'class';
  }

  private readWeight(cursor: Cursor, next: string, symbols: readonly GrammarSymbol[]): number | undefined {
    const { offset } = cursor;
    if (next === '[') return cursor.weight();
    if (symbols.length === 0 || !',;:@('.includes(next) || !this.isAtDecimal(cursor)) return undefined;
    return weightOf((cursor.take(FINAL_DECIMAL) as string).replace(/^[^\d.]+|[\s)]+$/g, ''), offset);
  }

  private isAtDecimal(cursor: Cursor): boolean {
    if (!cursor.sees(FINAL_DECIMAL)) return false;
    const what = 'a decimal that ends an alternative is read as its weight';
    return this.source.guess('numbers', 'weights', this.source.lineAt(cursor.offset), what, ['labels']) !== 'words';
  }

  private endsAlternative(cursor: Cursor, next: string, symbols: readonly GrammarSymbol[]): boolean {
    if (next === '#') return !this.isAtCode(cursor) && this.comments.starts(cursor.offset);
    if (next === ',' || next === ';') return cursor.sees(NEXT_RULE);
    if (symbols.length > 0 && cursor.sees(NEXT_COLUMN)) return true;
    if (
      next !== '|' ||
      symbols.length === 0 ||
      cursor.line[cursor.at + 1] !== '|' ||
      !cursor.sees(/(?<=\s)\|\|\s+[^\s|#]/y)
    )
      return next === '' || next === '|';
    const likely = /['"]/.test(cursor.line) ? 'alternatives' : 'word';
    const what = `|| is read as ${likely === 'word' ? 'a word' : 'two bars around an empty alternative'}`;
    return this.source.guess('bars', likely, this.source.lineAt(cursor.offset), what) === 'alternatives';
  }

  private readName(cursor: Cursor): string {
    const plain = cursor.take(PLAIN_NAME);
    if (plain !== undefined) return this.intern(plain);
    const name = readUnusualName(cursor);
    // A sign that starts a weight or the next rule needs no space before it.
    const length = name.search(/(?<=.)(?:[,;:]|[,;:(](?:p=)?[\d.]+\)?)$/);
    if (length < 0) return this.intern(name);
    cursor.at -= name.length - length;
    if (cursor.sees(NEXT_RULE) || this.isAtDecimal(cursor)) return this.intern(name.slice(0, length));
    cursor.at += name.length - length;
    return this.intern(name);
  }
}

const takeCode = (cursor: Cursor): string =>
  String.fromCodePoint(Number.parseInt((cursor.take(CODE) as string).slice(2), 16));

function readUnusualName(cursor: Cursor): string {
  const { offset } = cursor;
  if (cursor.take(ARROW_HERE)) fail(offset, 'a second arrow: put each rule on its own line, or quote the arrow');
  const name =
    cursor.take(NAME) ?? cursor.take(/\[(?:[A-Za-z]\w{0,200}\](?=[\s|]|$))?/y) ?? cursor.fail('expected a symbol');
  if (name === '[' && cursor.sees(/[-+.]?\d/y)) fail(offset, 'expected a weight such as [0.5]');
  if (name[0] !== '[' && cursor.sees(/\[\s*(?:[-+?][A-Za-z]|[A-Za-z_]\w*\s*[=\]]|\])/y)) fail(offset, FEATURES);
  return name;
}

function missingArrow(lhs: string, rest: string): string {
  if (new RegExp(ARROW).test(rest)) return 'a left-hand side is one nonterminal, so an arrow (->) must come here';
  return `expected an arrow (->) after ${show(lhs)}`;
}
