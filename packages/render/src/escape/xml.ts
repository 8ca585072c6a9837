import { escapeText } from '@deduce/grammar/internal';

/** Text for an element or a quoted attribute of SVG or HTML. */
export function escapeXml(text: string): string {
  return escapeText(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
