import { cleanText } from './decode.js';
import type { GrammarFormat } from './formats.js';
import { ARROW, numberOf } from './read/tokens.js';

const SAMPLE_LINES = 30;
const SAMPLE_WIDTH = 400;
const QUOTED = /(?<![\w'])'(?:[^'\\\n]|\\.){0,200}'|"(?:[^"\\\n]|\\.){0,200}"|‘[^’\n]{0,200}’|“[^”\n]{0,200}”/g;
const HAS_ARROW = new RegExp(`${ARROW}|=>|⇒|:=`);
const CLAUSE = new RegExp(`^(?:(?!${ARROW})[^\\s(),])+\\s*\\(.*(?:${ARROW}|<-|←|⟵|:-|=>|⇒|\\\\$|.{200})`);

const isNumber = (field: string): boolean => !Number.isNaN(numberOf(field));

/** The format of a grammar, told from its text, or undefined if it looks like none. */
export function detectGrammarFormat(text: string): GrammarFormat | undefined {
  return detect(cleanText(text));
}

/** A grammar copied from Markdown may still have its code fence. The lines keep their numbers. */
export function withoutFence(text: string): string {
  return /^\s*```[\w-]*[ \t]*\n/.test(text) ? text.replace(/^[ \t]*```[\w-]*[ \t]*$/gm, '') : text;
}

/** `detectGrammarFormat` for a text that is clean already. */
export function detect(fenced: string): GrammarFormat | undefined {
  const text = withoutFence(fenced);
  if (/^\s*(?:\{|\[\s*[{["\]])/.test(text) && !/^\s*\S+\t/.test(text.slice(0, SAMPLE_WIDTH))) return 'json';
  const lines = sampleLines(text);
  const count = (test: (line: string) => boolean): number => lines.filter(test).length;
  const some = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  const most = (test: (line: string) => boolean): boolean => count(test) * 2 > lines.length;
  if (lines.length === 0) return undefined;
  if (/^\{\s*(?:$|"\w+"\s*:)/.test(lines[0])) return 'json';

  if (some(/^[NT]\s*=\s*\{/) && /^[^\S\n]*P\s*=\s*\{|^G\s*=\s*</m.test(text)) return 'cl-toolbox';
  if (/^:\w/.test(lines[0]) || some(/^(?:\w\S*\s+)+:\s+\S+\s+<-(?:\s|$)/)) return 'pmcfg';
  if (some(/^\w\S*\s+=>\s+\d+:\d/) || /^\w\S*\s+=/.test(lines[0])) {
    if (/^\w\S*[ \t]+:[ \t]+\S+[ \t]+<-/m.test(text)) return 'pmcfg';
  }
  const bare = lines.map((line) => line.replace(QUOTED, "''").replace(/\s#.*/, ''));
  if (bare.some((line) => /\[\d+\]\)\s+\S+\s+\S+\(\[\d|\[\[\[(?:false|true)/.test(line))) return 'rparse';
  if (isMcfg(text, bare)) return some(/^[\d.]+\s*(?:\/\s*\d+)?\s+[^\s-]/) ? 'wmcfg' : 'mcfg';

  const arrows = bare.filter((line) => HAS_ARROW.test(line));
  if (arrows.length * 2 <= lines.length) {
    if (most(isDiscoDopRule)) return 'disco-dop';
    if (most(isBitparRule)) return 'bitpar';
  }
  const clauses = bare.filter((line) => CLAUSE.test(line)).length;
  if (clauses > 0 && clauses * 2 >= arrows.length) return 'clauses';
  if (bare.some((line) => /^<[^<>]+>\s*(?:::?=|=|-+>|→)/.test(line))) return 'ebnf';
  if (arrows.length === 0) return /^[\w-]+\s*=/.test(lines[0]) && /[;.]\s*$/m.test(text) ? 'ebnf' : undefined;
  return arrows[0].includes('::=') && usesEbnf(text) ? 'ebnf' : 'nltk';
}

/** The start and end of the first lines that are not comments. */
function sampleLines(text: string): string[] {
  const lines: string[] = [];
  let closer: string | undefined;
  for (const [whole] of text.matchAll(/\S.*/g)) {
    let line = whole.trimEnd();
    if (closer === undefined && /^[(/]\*/.test(line)) {
      const mark = line[0] === '(' ? '*)' : '*/';
      if (text.includes(mark)) closer = mark;
    }
    if (closer !== undefined) {
      if (!line.includes(closer)) continue;
      line = line.slice(line.indexOf(closer) + 2).trim();
      closer = undefined;
    }
    if (line.length > SAMPLE_WIDTH) line = line.slice(0, SAMPLE_WIDTH / 2) + line.slice(-SAMPLE_WIDTH / 2);
    if (!/^(?:$|[#%]|--(?!>)|\/\/(?:\s|$))/.test(line)) lines.push(line);
    if (lines.length === SAMPLE_LINES) break;
  }
  return lines;
}

function isMcfg(text: string, lines: string[]): boolean {
  // [0,5] alone may be a weight with a decimal comma; some rule of an MCFG takes a first component.
  if (lines.some((line) => /\s\[\d+,\s*\d+\s*[;\]]/.test(line)) && /[[;]\s*\d,\s*0\s*[;\]]/.test(text)) {
    if (/[[;]\s*0,\s*0\s*[;\]]/.test(text)) return true;
  }
  // The file may open with its words.
  const isLexical = (line: string): boolean => /^(?:\d+\s*\/\s*\d+\s+)?\S+\s+-->\s+''\s*(?:\(\*.*)?$/.test(line);
  return lines.every(isLexical) && (/\[0,0|\(\*|" "/.test(text) || /^\d+\s*\//.test(lines[0]));
}

function isDiscoDopRule(line: string): boolean {
  const fields = line.split(/\s+/);
  return fields.length >= 4 && isNumber(fields[fields.length - 1]) && /^[\d,]*0[\d,]*$/.test(fields[fields.length - 2]);
}

function isBitparRule(line: string): boolean {
  const fields = line.split(/\s+/);
  return fields.length >= 3 && isNumber(fields[0]);
}

/** `::=` is an arrow of NLTK's notation too, so only what that notation lacks makes a file EBNF. */
function usesEbnf(text: string): boolean {
  const unquoted = text.replace(QUOTED, "''").replace(/(?:^|\s)#(?!x[\dA-F]).*/g, '');
  const rules = unquoted.replace(/\[[-+\d.,/eE ]{1,50}\](?=[^\S\n]*(?:\||$))|\\[^\S\n]*\n/gm, '');
  const lines = rules.match(/\S.*/g) ?? [];
  if (/[(/]\*/.test(rules) || lines.some((line) => !/^[|%]|::=/.test(line))) return true;
  if (rules.includes("''")) return /[?+(){}[\];]|\*(?!\d)|\s[,.](?:\s|$)/.test(rules);
  return /[\w)][?*+](?:[\s)|]|$)/.test(rules) || lines.every((line) => line.trimEnd().endsWith(';'));
}
