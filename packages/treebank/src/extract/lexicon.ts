import { signatures } from '../signatures.js';
import { addCount, type ClauseCounts, lexicalClause } from './productions.js';

/** A class by ending is kept only if this many rare words have it. */
const MIN_CLASS_SIZE = 5;
/** A rare word may take a tag that it was not seen with, if its class has the tag at least this often. */
const MIN_BORROWED_SHARE = 0.1;
/** How many sightings of a rare word its class is worth. */
const BORROWED_COUNT = 0.5;

type TagCounts = Map<string, number>;

const total = (counts: TagCounts): number => [...counts.values()].reduce((sum, count) => sum + count, 0);

interface Sighting {
  readonly tag: string;
  readonly word: string;
  readonly first: boolean;
  readonly count: number;
}

/** The tags of each word, from which come the tags of each class of unknown words. */
export class Lexicon {
  private readonly counts = new Map<string, number>();

  add(tag: string, word: string, first: boolean): void {
    addCount(this.counts, JSON.stringify({ tag, word, first }));
  }

  /** Adds the lexical productions, with classes estimated from the words seen at most `rare` times. */
  addTo(clauses: ClauseCounts, rare: number): void {
    const sightings = Array.from(this.counts, ([key, count]): Sighting => ({ ...JSON.parse(key), count }));
    const frequencies = new Map<string, number>();
    for (const { tag, word, count } of sightings) {
      clauses.add(lexicalClause(tag, word), count);
      addCount(frequencies, word, count);
    }
    if (rare === 0) return;
    // If no word is rare enough, the rarest will do.
    const least = [...frequencies.values()].reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
    const limit = Math.max(rare, least);
    addClasses(
      clauses,
      sightings.filter(({ word }) => (frequencies.get(word) as number) <= limit),
    );
  }
}

function addClasses(clauses: ClauseCounts, rareWords: readonly Sighting[]): void {
  const classes = new Map<string, { tags: TagCounts; size: number; wider?: string }>();
  for (const { tag, word, first, count } of rareWords) {
    const names = signatures(word, first);
    names.forEach((name, i) => {
      const entry = classes.get(name) ?? { tags: new Map(), size: 0, wider: names[Math.max(i + 1, names.length - 2)] };
      addCount(entry.tags, tag, count);
      entry.size++;
      classes.set(name, entry);
    });
  }
  for (const [name, { size, wider }] of classes) if (wider && size < MIN_CLASS_SIZE) classes.delete(name);

  const borrow = (terminal: string, tags: TagCounts, count: number, minShare: number): void => {
    const sum = total(tags);
    for (const [tag, part] of tags) {
      if (part / sum >= minShare) clauses.add(lexicalClause(tag, terminal), (count * part) / sum);
    }
  };
  const tagsOf = (name: string): TagCounts => classes.get(name)?.tags as TagCounts;
  for (const { tag, word, first, count } of rareWords) {
    const name = signatures(word, first).find((signature) => classes.has(signature)) as string;
    clauses.add(lexicalClause(tag, name), count);
    if (total(tagsOf(name)) >= 2 * MIN_CLASS_SIZE) borrow(word, tagsOf(name), BORROWED_COUNT, MIN_BORROWED_SHARE);
  }
  // One sighting shared out as in the wider class, so that a class rules out no tag that its shape allows.
  for (const [name, { wider }] of classes) borrow(name, tagsOf(wider ?? name), 1, 0);
}
