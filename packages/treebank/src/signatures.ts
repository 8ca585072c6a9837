const UNKNOWN = '_UNK';

function shapeOf(word: string, first: boolean): string {
  const capital = /^\p{Lu}/u.test(word);
  let shape = '';
  if (capital && word.length > 1 && !/\p{Ll}/u.test(word)) shape = '-CAPS';
  else if (capital) shape = first ? '-FIRST' : '-CAP';
  else if (/\p{L}/u.test(word)) shape = '-LOW';
  if (/\p{N}/u.test(word)) shape += '-NUM';
  if (shape && word.includes('-')) shape += '-DASH';
  return shape || '-SIGN';
}

/** A word's classes, from the narrowest (its shape and last three letters) to the one that holds every word. */
export function signatures(word: string, first: boolean): string[] {
  const shape = UNKNOWN + shapeOf(word, first);
  const letters = [...word.toLowerCase()];
  const endings = [3, 2, 1]
    .filter((length) => letters.length >= length + 2)
    .map((length) => letters.slice(-length).join(''))
    .filter((ending) => /^\p{L}+$/u.test(ending));
  return [...endings.map((ending) => `${shape}-${ending}`), shape, UNKNOWN];
}
