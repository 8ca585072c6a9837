import { escapeText } from '@deduce/grammar/internal';
import { ACCENTS, SYMBOLS } from './latex-symbols.js';
import { hexCode } from './text.js';

const MARKS_BELOW = /[\u0323-\u0331]/;

/** Text for LaTeX's text mode. What contains it must start with `latexDefinitions` of it. */
export function escapeLatex(text: string): string {
  return escapeText(text)
    .normalize('NFC')
    .replace(/\P{M}\p{M}*|\p{M}+/gu, escapeLetter)
    .replace(/([-, ])(?=\1)/g, '$1{}'); // No ligature of -- or ,, and no spaces run together.
}

/**
 * Defines `\DeduceChar{hex}{character}` if the LaTeX uses it. It sets a character that has no command: as itself where
 * a Unicode engine's font has it, and otherwise as its code in a frame, for pdflatex would stop at it.
 */
export function latexDefinitions(latex: string): string {
  if (!latex.includes('\\DeduceChar')) return '';
  const frame = String.raw`{\fboxsep=.1em\fbox{\tiny#1}}`;
  const body = String.raw`\ifdefined\Umathchar\iffontchar\font"#1 #2\else${frame}\fi\else${frame}\fi`;
  return `\\providecommand{\\DeduceChar}[2]{${body}}%\n`;
}

function escapeLetter(letter: string): string {
  const symbol = SYMBOLS.get(letter);
  if (symbol !== undefined) return symbol;
  if (/^[ -~]$/.test(letter)) return letter;
  const [base, ...marks] = letter.normalize('NFD');
  const takesAccents = /[a-zA-Z]/.test(base) || (/\p{L}/u.test(base) && SYMBOLS.has(base));
  if (!takesAccents || !marks.every((mark) => ACCENTS.has(mark))) {
    return Array.from(letter, escapeCharacter).join('');
  }
  const dotless = /[ij]/.test(base) && marks.some((mark) => !MARKS_BELOW.test(mark));
  // TeX centres an accent only over a bare letter, while a mark below goes under anything.
  marks.sort((a, b) => Number(MARKS_BELOW.test(a)) - Number(MARKS_BELOW.test(b)));
  return marks.reduce((inner, mark) => `${ACCENTS.get(mark)}{${inner}}`, dotless ? `\\${base}` : escapeCharacter(base));
}

function escapeCharacter(char: string): string {
  return SYMBOLS.get(char) ?? (char <= '~' ? char : `\\DeduceChar{${hexCode(char)}}{${char}}`);
}
