import { escapeText } from '@deduce/grammar/internal';

/** A quoted label. Graphviz reads both backslash escapes, such as \N, and HTML entities in one. */
export function quoteDot(text: string): string {
  return `"${escapeText(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}
