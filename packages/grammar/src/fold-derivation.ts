import type { Derivation, Grammar, Production } from './model.js';

/** Computes a value bottom-up, at any depth. `children` follow the production's `rhs`. */
export function foldDerivation<T>(
  grammar: Grammar,
  derivation: Derivation,
  combine: (production: Production, children: T[]) => T,
): T {
  const path = [derivation];
  const visited = [0];
  const values: T[] = [];
  let size = 0;
  for (let depth = 0; depth >= 0; ) {
    const { production, children } = path[depth];
    if (visited[depth] < children.length) {
      const child = children[visited[depth++]++];
      path[depth] = child;
      visited[depth] = 0;
    } else {
      const first = size - children.length;
      values[first] = combine(grammar.productions[production], values.slice(first, size));
      size = first + 1;
      depth--;
    }
  }
  return values[0];
}
