import { type Agenda, customAgenda, type Item } from '@deduce/core';
import { endOf } from '../schema/extent.js';

/**
 * Follows all that an item leads to before its next sibling. Siblings go in the order of the rules and productions, but
 * those that read less go first: a reduction before a shift. With `byWord`, no item goes before one that ends earlier.
 */
export function depthFirst(byWord: boolean): Agenda {
  return customAgenda(() => {
    const siblings: { item: Item; end: number }[] = [];
    const stacks: Item[][] = [];
    let level = 0;
    return {
      push: (item) => void siblings.push({ item, end: endOf(item) }),
      pop() {
        siblings.sort((a, b) => a.end - b.end);
        for (const { item, end } of siblings.splice(0).reverse()) {
          const own = byWord ? end : 0;
          stacks[own] ??= [];
          stacks[own].push(item);
          level = Math.min(level, own);
        }
        while (level < stacks.length && !stacks[level]?.length) level++;
        return stacks[level]?.pop();
      },
    };
  });
}
