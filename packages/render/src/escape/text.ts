import { escapeText } from '@deduce/grammar/internal';
import stringWidth from 'string-width';

/** How many cells of a terminal the escaped text takes. */
export function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // Measuring takes quadratic time, so long text is measured in pieces.
  return (escapeText(text).match(/.{1,1000}/gsu) ?? []).reduce((width, piece) => width + stringWidth(piece), 0);
}

/** A character's code point as Unicode writes it, such as `4E2D`. */
export function hexCode(char: string): string {
  return (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}
