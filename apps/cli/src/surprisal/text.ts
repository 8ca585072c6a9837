import { escapeText, excerpt } from '@deduce/grammar/internal';
import { gridToText } from '@deduce/render/internal';
import { heading } from '../batch/text.js';
import type { Outcome, Row, SurprisalFlags } from './job.js';

function shown(value = Number.NaN): string {
  if (Number.isFinite(value)) return value.toFixed(4).replace(/^-(?=[0.]*$)/, '');
  return Number.isNaN(value) ? '' : value > 0 ? '∞' : '-∞';
}

function nextWords({ next = [] }: Row): string {
  const cells = next.map(
    ({ word, probability }) => `${excerpt(word ?? '(end)')} ${Number(probability.toPrecision(3))}`,
  );
  return cells.join('  ');
}

/** A sentence as a table for people to read. */
export function tableOf({ start, words, end, error }: Outcome, flags: SurprisalFlags): string {
  const title = heading(words.map(({ word }) => word));
  if (start === undefined)
    return `${title}\n${error?.kind === 'limit' ? 'gave up' : 'failed'}: ${escapeText(error?.message ?? '')}\n`;
  const rows: Row[] = [{ word: '(start)', ...start }, ...words, { word: '(end)', logPrefix: end.inside, ...end }];
  const columns: (readonly [head: string, align: string, isShown: unknown, cell: (row: Row) => string])[] = [
    ['word', 'l', true, ({ word = '' }) => excerpt(word)],
    ['terminal', 'l', rows.some(({ terminal }) => terminal), ({ terminal = '' }) => excerpt(terminal)],
    ['log prefix', 'r', true, ({ logPrefix }) => shown(logPrefix)],
    ['surprisal', 'r', true, ({ surprisal }) => shown(surprisal)],
    ['entropy', 'r', flags.entropy, ({ entropy }) => shown(entropy)],
    ['reduction', 'r', flags.entropy, ({ entropyReduction }) => shown(entropyReduction)],
    ['status', 'l', rows.some(({ status }) => status), ({ status = '' }) => status],
    ['next', 'l', flags.next, nextWords],
  ];
  const chosen = columns.filter(([, , isShown]) => isShown);
  const grid = {
    head: chosen.map(([head]) => head),
    align: chosen.map(([, align]) => align).join(''),
    rows: rows.map((row) => chosen.map(([, , , cell]) => cell(row))),
  };
  return `${title}\n${gridToText(grid)}\n${error?.kind === 'unknown-word' ? `${escapeText(error.message)}\n` : ''}`;
}
