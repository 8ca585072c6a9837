import { cfgProduction, type Production, type Variable } from '@deduce/grammar';
import { fail, type Source } from '../source.js';
import { readWeight } from './tokens.js';

export const ROOT_LABELS: readonly string[] = ['ROOT', 'TOP', 'VROOT', 'VROOT1', 'ROOT1', 'TOP1'];

/** The start symbol of a format that names none: a usual root label, else the one on no right-hand side, else the first. */
export function guessStart(productions: readonly Production[]): string | undefined {
  const defined = new Set(productions.map(({ lhs }) => lhs));
  const used = new Set(productions.flatMap(({ rhs }) => rhs));
  const roots = ROOT_LABELS.filter((label) => defined.has(label));
  const unused = productions.find(({ lhs, rhs }) => rhs.length > 0 && !used.has(lhs));
  return roots.find((label) => !used.has(label)) ?? roots[0] ?? unused?.lhs ?? productions[0]?.lhs;
}

/** Turns counts into relative frequencies. */
export function normalise(productions: readonly Production[]): Production[] {
  const totals = new Map<string, number>();
  for (const { lhs, weight } of productions) totals.set(lhs, (totals.get(lhs) ?? 0) + weight);
  return productions.map((production) => ({
    ...production,
    weight: production.weight / (totals.get(production.lhs) || 1),
  }));
}

/** The arguments of an ordered production, from the child that gives each piece: a child's components come in turn. */
export function orderedArgs(children: readonly (readonly number[])[]): Variable[][] {
  const taken: number[] = [];
  return children.map((arg) =>
    arg.map((child) => {
      const component = taken[child] ?? 0;
      taken[child] = component + 1;
      return { child, component };
    }),
  );
}

export const lexical = (tag: string, word: string, weight: number): Production =>
  cfgProduction(tag, [{ terminal: word }], weight);

/** A lexicon's line: the word ends at the first tab, or with no tab at the first space. */
export function splitEntry(line: string): { word: string; fields: string[] } {
  const text = line.trim();
  const end = text.includes('\t') ? text.indexOf('\t') : text.search(/\s|$/);
  return { word: text.slice(0, end).trimEnd(), fields: text.slice(end).match(/\S+/g) ?? [] };
}

/** Reads lines of a word, then pairs of a tag and a count. */
export function readCountedLexicon(lexicon: Source): Production[] {
  const counted: Production[] = [];
  lexicon.eachLine((text, offset) => {
    const { word, fields } = splitEntry(text);
    if (fields.length === 0 || fields.length % 2 !== 0)
      fail(offset, 'expected a word, then pairs of a tag and a count');
    for (let i = 0, at = text.indexOf(word) + word.length; i < fields.length; i += 2) {
      at = text.indexOf(fields[i + 1], text.indexOf(fields[i], at) + fields[i].length);
      counted.push(lexical(fields[i], word, readWeight(fields[i + 1], offset + at)));
    }
  });
  lexicon.check();
  return counted;
}
