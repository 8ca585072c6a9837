import { jsonLogWeight } from '../output.js';
import { delimitedLines } from './delimited.js';
import type { Outcome, Row, SurprisalFlags } from './job.js';

/** `null` is the logarithm of 0, so it is also the surprisal of what is impossible. */
function inJson(row: Row): object {
  return { ...row, entropy: jsonLogWeight(row.entropy), entropyReduction: jsonLogWeight(row.entropyReduction) };
}

function jsonLine({ text, start, words, end, error }: Outcome): string {
  const line = {
    file: text?.file,
    sentence: text?.content ?? words.map(({ word }) => word).join(' '),
    accepted: error === undefined,
    start: start && inJson(start),
    words: words.map(inJson),
    end: inJson(end),
    error,
  };
  return `${JSON.stringify(line)}\n`;
}

/** Gives a sentence's text, or its picture. */
export async function createFormatter(flags: SurprisalFlags): Promise<(outcome: Outcome) => string> {
  switch (flags.format) {
    case 'jsonl':
      return jsonLine;
    case 'text': {
      const { tableOf } = await import('./text.js');
      return (outcome) => tableOf(outcome, flags);
    }
    case 'svg':
      return (await import('@deduce/render')).surprisalToSvg;
    default:
      return (outcome) => delimitedLines(outcome, flags);
  }
}
