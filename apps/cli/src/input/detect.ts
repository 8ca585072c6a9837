/** The lines that treebanks have before their first tree. */
const PREAMBLE = /^(?:[ \t]*(?:(?:%%|#(?!BOS|BOT|FORMAT)|;;|\*x\*)[^\n]*)?\n)*/;

const EXPORT = /^#(?:BOS|BOT|FORMAT)\s/;
const XML = /^\s*(?:<[?!][^>]*>\s*)*<(?:corpus|subcorpus|(?:\w[^<>]*>\s*<){0,3}alpino_ds)[\s>]/;
/** The first word, or multiword token, with its head in column 7 or 9. Spaces may part the columns if one is blank. */
const CONLL =
  /^(?:(?:\d+_)?1|1-\d+|0\.1)(?:(?:\t[^\t\n]+){5}(?:(?:\t[^\t\n]+){2})?\t(?:\d+|_|-1)\t|(?=.* _\s)(?: +\S+){5}(?:(?: +\S+){2})? +(?:\d+|_) )/;
/** A word, its tag, its head and its relation. */
const MALT = /^[^\t\n]+\t[^\s\d][^\t\n]*\t\d+\t\p{L}\S*[ \t]*(?:\n|$)/u;
const CONLLU_PLUS = /^#\s*global\.columns\s*=/m;
/** A phrase whose label touches its parenthesis, with a first word such as `(NN dog)` or `(NP the dog)` under it. */
const BRACKETS = /^\s*(?:[^\s(]+\|)?\([^\s()]*\s*(?:\([^\s()]*\s*)*\([^\s()]+\s+[^\s()][^()\n]*(?<!\s)\)/;

/**
 * Whether a text is a treebank, and not sentences. This is stricter than telling treebank formats apart, since
 * `( a + b )`, `<s> a </s>` and `1 2 3` are sentences.
 */
export function isTreebank(head: string): boolean {
  const text = head.replace(PREAMBLE, '');
  return (
    CONLLU_PLUS.test(head.slice(0, head.length - text.length)) ||
    [EXPORT, XML, CONLL, MALT, BRACKETS].some((pattern) => pattern.test(text))
  );
}

/** Whether a text may be the start of a treebank that has more to come. Any other line must be answered at once. */
export function mayBecomeTreebank(head: string): boolean {
  if (isTreebank(head)) return false;
  const onlyComments = head.replace(PREAMBLE, '') === '' && /^\s*(?:%%|# ?(?:newdoc|newpar|[\w.]+ ?=)|$)/.test(head);
  return onlyComments || /^\s*<\?xml[^>]*>\s*$/.test(head) || /^\s*(?:\(\s*)?(?:\([A-Z][^\s()]*\s*)+$/.test(head);
}

/** Whether sentences seem to be a spreadsheet's rows: by the file's name, or since a line has both tabs and spaces. */
export const isTable = (name: string, head: string): boolean =>
  /\.[ct]sv(?:\.gz)?$/i.test(name) || head.split('\n', 20).some((line) => /\S\t+\S/.test(line) && /\S \S/.test(line));
