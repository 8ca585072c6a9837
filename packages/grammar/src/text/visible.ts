import type { Tree } from '../model.js';
import { isLeaf } from '../tree.js';

// Controls, lone surrogates, line separators, overrides of direction and the two characters that XML forbids besides.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Replaces what would act on a terminal or break a file by a visible sign, such as ␊ for a line feed. */
export function escapeText(text: string): string {
  return text.replace(UNPRINTABLE, (char) =>
    char < ' ' ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : '\ufffd',
  );
}

/** A token of a text with a sign such as ␊ for each control character, and ␣ for its spaces if it has nothing else. */
export function visibleToken(token: string): string {
  return escapeText(token.trim() === '' ? token.replaceAll(' ', '␣') : token);
}

/** A copy of a tree in which every token shows, and on one line. */
export function withVisibleTokens(tree: Tree): Tree {
  const root = { ...tree };
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    node.children = node.children.map((child) => {
      if (!isLeaf(child)) return pending[pending.push({ ...child }) - 1];
      const token = visibleToken(child.token);
      return token === child.token ? child : { ...child, token };
    });
  }
  return root;
}
