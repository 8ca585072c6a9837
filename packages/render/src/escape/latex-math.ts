import { escapeText } from '@deduce/grammar/internal';
import { ACCENTS, SYMBOLS } from './latex-symbols.js';
import { hexCode } from './text.js';

const SPECIAL: ReadonlyMap<string, string> = new Map([
  ...[...'#$%&_{}'].map((char): [string, string] => [char, `\\${char}`]),
  ['\\', '\\backslash '],
  ['~', '{\\sim}'],
  ['^', '{\\wedge}'],
  ['"', '\\texttt{"}'],
  ['`', '\\textrm{`}'],
  ["'", '{}^\\prime '],
  ['…', '\\ldots '],
  ['•', '{\\bullet}'],
  ['-', '\\textrm{-}'],
]);

/** The accents that KaTeX has too. */
const COMMON_ACCENT = /^[\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327]$/;
const GREEK_NAME =
  /^(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)$/;
const TOKEN = /([a-zA-Z]+|[α-ω][a-zA-Z]*|\p{Script=Greek})(\d*)|./gsu;
/** Math mode puts its own space around these. */
const SPACED = /[,;:=<>≤≥≠→←⇒⊢∈+−]/;

/** A formula in plain text as math that both KaTeX and LaTeX take. Those `variables` that spell a Greek letter become it. */
export function textToMath(text: string, variables: ReadonlySet<string> = new Set()): string {
  const clean = escapeText(text).normalize('NFC');
  return clean.replace(TOKEN, (token, letters, digits, at: number) => {
    const after = clean[at + token.length] ?? '';
    if (token === ' ') return SPACED.test(clean[at - 1] ?? '') || SPACED.test(after) ? ' ' : '\\ ';
    if (letters === undefined) return character(token);
    const subscript = digits === '' ? '' : `_{${digits}}`;
    if (letters.length === 1) return character(letters) + subscript;
    if (/^[α-ω]/.test(letters)) {
      // ρA and ρinit.
      const rest = textToMath(token.slice(1));
      return character(letters[0]) + (variables.has(token) || token.endsWith('init') ? `_{${rest}}` : rest);
    }
    if (!variables.has(token)) return `\\mathrm{${token}}`;
    return (GREEK_NAME.test(letters) ? `\\${letters} ` : `\\mathit{${letters}}`) + subscript;
  });
}

function character(char: string): string {
  const known = SPECIAL.get(char) ?? (char <= '~' ? char : undefined);
  if (known !== undefined) return known;
  const command = SYMBOLS.get(char)?.match(/^\\ensuremath\{(.*)\}$/)?.[1];
  if (command !== undefined) return `${command} `;
  const [base, mark, ...more] = char.normalize('NFD');
  if (/[a-zA-Z]/.test(base) && COMMON_ACCENT.test(mark) && more.length === 0) {
    return `\\textrm{${ACCENTS.get(mark)}{${base}}}`;
  }
  return `\\texttt{U+${hexCode(char)}}`;
}
