import { symbolGraph } from '../analysis/symbol-graph.js';
import type { Grammar } from '../model.js';

/** Names that a grammar does not use. What callers add to a name is one of `<>^-/`, which NLTK's notation allows. */
export class FreshNames {
  private readonly inGrammar: ReadonlyMap<string, number>;
  /** For each name asked for or given out, the last number tried after it. */
  private readonly suffixes = new Map<string, number>();

  constructor(grammar: Grammar) {
    this.inGrammar = symbolGraph(grammar).ids;
  }

  take(wanted: string): string {
    let suffix = this.suffixes.get(wanted);
    if (suffix === undefined && !this.inGrammar.has(wanted)) {
      this.suffixes.set(wanted, 1);
      return wanted;
    }
    suffix ??= 1;
    let name: string;
    do name = `${wanted}-${++suffix}`;
    while (this.inGrammar.has(name) || this.suffixes.has(name));
    this.suffixes.set(wanted, suffix);
    this.suffixes.set(name, 1);
    return name;
  }
}

/** A terminal in a form that can be part of a nonterminal's name in any notation. */
export function spell(terminal: string): string {
  return terminal.replace(/[^\w\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f]/g, (character) =>
    /\p{L}/u.test(character) ? character : `x${character.charCodeAt(0).toString(16)}`,
  );
}
