import { formatTree, type Grammar, type Tree } from '@deduce/grammar';
import { escapeText, excerpt, quote } from '@deduce/grammar/internal';
import type { Edit, Rejection } from '@deduce/parser';
import { treeToText } from '@deduce/render';
import stringWidth from 'string-width';
import { isWeighted } from '../auto-schema.js';
import { fitsWidth, heading, MAX_DRAWN_TOKENS, rounded, WIDTH_OF_FILES } from '../batch/text.js';
import { plural } from '../output.js';
import type { Formatter, Outcome, TreeStyle } from './outcome.js';

/** Columns of the sentence on each side of a caret. */
const CONTEXT = 36;

/** The tokens around a position, and under them a caret that points at it. */
function pointAt(tokens: readonly string[], position: number, room: number): string[] {
  const reach = (step: number): number => {
    let at = position;
    for (let width = 0; tokens[at + step] !== undefined && width + tokens[at + step].length < room; at += step) {
      width += tokens[at + step].length + 1;
    }
    return at;
  };
  const [first, last] = [reach(-1), reach(1)];
  const before = escapeText([...(first > 0 ? ['…'] : []), ...tokens.slice(first, position), ''].join(' '));
  const rest = escapeText([...tokens.slice(position, last + 1), ...(last + 1 < tokens.length ? ['…'] : [])].join(' '));
  const caret = '^'.repeat(Math.max(1, stringWidth(escapeText(tokens[position] ?? ''))));
  return [(before + rest).trimEnd(), ' '.repeat(stringWidth(before)) + caret];
}

function rejectionLines({ tokens, title }: Outcome, rejection: Rejection, width: number): string[] {
  const { kind, message, position } = rejection;
  if (rejection.excerpt !== undefined) {
    const [line, caret] = rejection.excerpt.split('\n');
    const indent = ' '.repeat(stringWidth([...line.padEnd(2 * caret.length)].slice(0, caret.length - 1).join('')));
    const named = title === undefined || title.trimEnd() === line ? [] : [title];
    return [...named, line, `${indent}^`, `rejected: ${escapeText(message.split('\n')[0])}`];
  }
  const verdict = `${kind === 'limit' ? 'gave up' : 'rejected'}: ${escapeText(message)}`;
  if (position === undefined || tokens.length === 0) return [title ?? heading(tokens), verdict];
  const fits = tokens.length <= MAX_DRAWN_TOKENS && stringWidth(heading(tokens)) + 2 < width;
  return [...pointAt(tokens.map(excerpt), position, fits ? Infinity : CONTEXT), verdict];
}

function editLine(tokens: readonly string[], { from, to, terminal }: Edit): string {
  const [read, meant] = [tokens.slice(from, to).join(' '), terminal ?? ''].map((text) => escapeText(quote(text)));
  const what =
    terminal === undefined ? `skipped ${read}` : from === to ? `inserted ${meant}` : `read ${read} as ${meant}`;
  return `${what} at position ${from}`;
}

/** Results for a person to read. */
export function textFormatter(grammar: Grammar, style: TreeStyle, width = WIDTH_OF_FILES): Formatter {
  const weighted = isWeighted(grammar);
  const drawing = (tree: Tree, length: number): string[] => {
    if (length > MAX_DRAWN_TOKENS) return [];
    const text = treeToText(tree);
    if (fitsWidth(text, width)) return [text, ''];
    return width === WIDTH_OF_FILES ? [] : ['(too wide to draw here; --format svg draws any tree)'];
  };
  const acceptedLines = ({ tokens, title, reading, analysis: { count, inside, parses } }: Outcome): string[] => {
    const lines = [title ?? heading(tokens)];
    if (count !== undefined) lines.push(count === 'infinite' ? 'infinitely many parses' : plural(`${count}`, 'parse'));
    if (inside !== undefined) lines.push(`inside log probability ${rounded(inside)}`);
    for (const { tree: parse, tokens: chosen, logProb, edits } of parses) {
      const tree = reading.tree(parse);
      lines.push(
        '',
        ...(chosen ? [heading(chosen), ''] : []),
        ...drawing(tree, (chosen ?? tokens).length),
        escapeText(formatTree(tree, style)),
      );
      for (const edit of edits()) lines.push(editLine(reading.terminals, edit));
      if (weighted || logProb !== 0) lines.push(`log probability ${rounded(logProb)}`);
    }
    if (lines.length === 1) lines.push('accepted');
    return lines;
  };
  return (outcome) => {
    const { error, exact } = outcome.analysis;
    const lines = error ? rejectionLines(outcome, error, width) : acceptedLines(outcome);
    if (!exact) lines.push('inexact: the beam may have dropped parses');
    return [`${lines.join('\n')}\n`];
  };
}
