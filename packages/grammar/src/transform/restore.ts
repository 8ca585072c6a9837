import type { Derivation, Grammar } from '../model.js';

/** The source of a production that stands for none. */
export const HELPER = -1;

/** How the productions of a transformed grammar stand for those of its input. */
export interface Origins {
  readonly input: Grammar;
  /** By production, the input's production, or `HELPER`. */
  readonly sources: readonly number[];
  /** By production, which of its source's children each of its own is, where that is not the one in the same place. */
  readonly childOrders?: ReadonlyMap<number, readonly number[]>;
}

/** Rebuilds a derivation top-down in the input grammar, each helper giving way to its children. */
export function restoreDerivation({ input, sources, childOrders }: Origins, derivation: Derivation): Derivation {
  // The nodes whose children are yet to be restored, and the arrays that those go into.
  const pending: Derivation[] = [];
  const targets: Derivation[][] = [];
  const open = (node: Derivation): Derivation => {
    const production = sources[node.production];
    const children = new Array<Derivation>(input.productions[production].rhs.length);
    if (children.length > 0) {
      pending.push(node);
      targets.push(children);
    }
    return { production, children };
  };

  let root = derivation;
  while (sources[root.production] === HELPER) root = root.children[0];
  const result = open(root);
  const below: Derivation[] = [];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const children = targets.pop() as Derivation[];
    const order = childOrders?.get(node.production);
    // The stack gives the children from right to left.
    let place = children.length;
    for (let next: Derivation | undefined = node; next !== undefined; next = below.pop()) {
      if (next === node || sources[next.production] === HELPER) {
        for (let i = 0; i < next.children.length; i++) below.push(next.children[i]);
      } else {
        place--;
        children[order === undefined ? place : order[place]] = open(next);
      }
    }
  }
  return result;
}
