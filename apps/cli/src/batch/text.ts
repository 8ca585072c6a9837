import { escapeText, excerpt } from '@deduce/grammar/internal';
import stringWidth from 'string-width';

/** Longer sentences get no tree drawn, and a heading that is cut short. */
export const MAX_DRAWN_TOKENS = 60;
export const WIDTH_OF_FILES = 400;

export function heading(tokens: readonly string[]): string {
  if (tokens.length === 0) return '(the empty sentence)';
  const shown = escapeText(tokens.slice(0, MAX_DRAWN_TOKENS).map(excerpt).join(' '));
  return tokens.length > MAX_DRAWN_TOKENS ? `${shown} … (${tokens.length} tokens)` : shown;
}

export function rounded(value: number): string {
  return Number.isFinite(value) ? String(Number(value.toFixed(6))) : value > 0 ? 'infinite' : '-infinity';
}

export function fitsWidth(text: string, width: number): boolean {
  // Measuring takes quadratic time, so a line that could only fit by having few visible characters is not measured.
  const fits = (line: string): boolean =>
    line.length * 2 <= width || (line.length <= 8 * width && stringWidth(line) <= width);
  return text.split('\n').every(fits);
}
