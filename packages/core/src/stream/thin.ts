import type { Domain } from '../language/domain.js';
import type { Kind } from '../program/program.js';

const isPosition = ({ kind }: Domain): boolean => kind === 'position';

/**
 * Of some records that start before `recent` and differ in nothing else, keeps the one that starts first. A record is a
 * trail and fields, and is dropped by emptying its trail. Gives whether any was dropped.
 */
export function thin(words: Int32Array, kind: Kind, records: readonly number[], recent: number): boolean {
  const from = kind.domains.findIndex(isPosition) + 1;
  const old = records.filter((at) => words[at + from] < recent);
  const kept = new Set<string>();
  for (const at of old.sort((a, b) => words[a + from] - words[b + from])) {
    const key = kind.domains.map((_, column) => (column + 1 === from ? 0 : words[at + column + 1])).join();
    if (kept.has(key)) words[at] = 0;
    kept.add(key);
  }
  return kept.size < old.length;
}

/** Thins the records of a stack that end at `now`. `top` is the word after them. */
export function thinStack(words: Int32Array, kind: Kind, top: number, now: number, recent: number): boolean {
  const [size, to] = [kind.domains.length + 1, kind.domains.findLastIndex(isPosition) + 1];
  const records: number[] = [];
  for (let at = top - size; words[at + to] === now; at -= size) records.push(at);
  if (!thin(words, kind, records, recent)) return false;
  const kept = records.filter((at) => words[at] !== 0);
  for (const [place, at] of kept.entries()) words.copyWithin(top - size * (place + 1), at, at + size);
  // A look-up goes down the stack until it meets another position.
  words[top - size * (kept.length + 1) + to] = -1;
  return true;
}
