import { textWidth } from './escape/text.js';

/** A generous guess at the width of text in a proportional font, in ems: the font is the reader's, so it can't be known. */
export function emWidth(text: string): number {
  let width = 0;
  for (const char of text) {
    if (/[ijlftr.,:;!'|()[\] ]/.test(char)) width += 0.4;
    else if (/[mwMW@%&—…→]/.test(char)) width += 1;
    else if (/[a-z0-9]/.test(char)) width += 0.6;
    else width += [0, 0.8, 1.1][textWidth(char)];
  }
  return width;
}
