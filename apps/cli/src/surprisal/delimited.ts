import type { Outcome, SurprisalFlags } from './job.js';

type Cell = string | number | undefined;

/** How the end of the sentence is written among the next words. */
const END = '</s>';

/** R takes `'` for a quote and `#` for a comment, unless they are in double quotes. */
const NEEDS_QUOTES = /["'#,;\\\s]/;
const FORMULA = /^[\s=+\-@＝＋－＠]/;

function cellText(cell: Cell, isForSpreadsheets: boolean): string {
  if (typeof cell === 'string') {
    const text = isForSpreadsheets && FORMULA.test(cell) ? `'${cell}` : cell;
    return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
  if (cell === undefined || Number.isNaN(cell)) return '';
  // To a spreadsheet, -Inf is a formula too.
  if (cell === -Infinity) return isForSpreadsheets ? '' : '-Inf';
  return cell === Infinity ? 'Inf' : String(cell);
}

function line(cells: readonly Cell[], { format }: SurprisalFlags): string {
  return `${cells.map((cell) => cellText(cell, format === 'csv')).join(format === 'csv' ? ',' : '\t')}\n`;
}

const ranks = ({ next = 0 }: SurprisalFlags): number[] => Array.from({ length: next }, (_, rank) => rank);

export function headerLine(flags: SurprisalFlags): string {
  const names = ['sentenceNumber', 'wordNumber', 'word', 'logPrefix', 'surprisal', 'endSurprisal'].concat(
    flags.entropy ? ['entropy', 'entropyReduction'] : [],
    ranks(flags).flatMap((rank) => [`next${rank + 1}`, `probability${rank + 1}`]),
    ['terminal', 'status'],
  );
  return line(names, flags);
}

/** A line of TSV or CSV for each word. The end has none, so that the lines match those of a table of reading times. */
export function delimitedLines({ number, words, end }: Outcome, flags: SurprisalFlags): string {
  const lines = words.map(
    ({ word, terminal, logPrefix, surprisal, entropy, entropyReduction, next = [], status }, at) => {
      const cells: Cell[] = [
        number,
        at + 1,
        word,
        logPrefix,
        surprisal,
        at === words.length - 1 ? end.surprisal : undefined,
      ];
      if (flags.entropy) cells.push(entropy, entropyReduction);
      for (const rank of ranks(flags)) cells.push(next[rank] && (next[rank].word ?? END), next[rank]?.probability);
      return line([...cells, terminal, status ?? 'ok'], flags);
    },
  );
  return lines.join('');
}
