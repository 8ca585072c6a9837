import { TreebankError } from '../sentence.js';

/** How to make a grammar from trees. Where two defaults are given, the second is for dependencies. */
export interface ExtractOptions {
  /** Default: `words`; `tags`. */
  readonly terminals?: 'words' | 'tags';
  /** Which tags: CoNLL's UPOS or Alpino's `pos` (`coarse`, the default), or XPOS or `pt`. */
  readonly tags?: 'coarse' | 'fine';
  /** Default: `right`; `head`. Dependencies take only `head` and `none`. */
  readonly binarize?: 'right' | 'left' | 'head' | 'none';
  /** How many siblings a node added by binarization remembers: 1 by default, `Infinity` for all. */
  readonly horizontal?: number;
  /** How many levels a label names: 1 (the default) is itself, 2 adds its parent. With 0, added nodes name none. */
  readonly vertical?: number;
  /** Name the head in the nodes that binarization adds or, for dependencies, add each word's tag to its relation. */
  readonly markHeads?: boolean;
  /** Let each added node fall back on one with no context. Weights are then smoothed, and a tree has several derivations. */
  readonly backOff?: boolean;
  /** Keep grammatical functions on all nodes, on `phrases` only, or on none (`cut`, the default). */
  readonly functions?: 'cut' | 'phrases' | 'keep';
  /** `attach` (the default) moves the marks that hang from the root down to where they make no gap. */
  readonly punctuation?: 'attach' | 'keep' | 'remove';
  /** Split discontinuous nodes, which gives a context-free grammar. */
  readonly split?: boolean;
  /** Words seen at most this often (default 1) stand in for unknown words. With 0, there are no classes for those. */
  readonly rare?: number;
  /** Leave out sentences of more tokens than this. */
  readonly maxLength?: number;
  /** If given, a sentence that lacks a tree or a tag is skipped, and its fault comes here. */
  readonly onBadTree?: (error: TreebankError) => void;
  readonly onWarning?: (message: string) => void;
}

export type Plan = Required<Omit<ExtractOptions, 'onBadTree' | 'onWarning'>> & { readonly dependencies: boolean };

/** The value if it is one of the choices, and by default the first of those. */
export function choice<T extends string>(name: string, value: T | undefined, choices: readonly T[]): T {
  if (value === undefined) return choices[0];
  if (!choices.includes(value)) throw new TreebankError(`${name} must be ${choices.join(' or ')}, not ${value}`);
  return value;
}

function count(name: string, value: number): number {
  if (value >= 0 && Math.floor(value) === value) return value;
  throw new TreebankError(`${name} must be a whole number from 0, not ${value}`);
}

export function planFor(options: ExtractOptions, dependencies: boolean): Plan {
  const plan: Plan = {
    dependencies,
    terminals: choice('terminals', options.terminals, dependencies ? ['tags', 'words'] : ['words', 'tags']),
    tags: choice('tags', options.tags, ['coarse', 'fine']),
    // Markovized from one side, a phrase could come out with no head word or with two.
    binarize: dependencies
      ? choice('for dependencies, binarize', options.binarize, ['head', 'none'])
      : choice('binarize', options.binarize, ['right', 'left', 'head', 'none']),
    horizontal: count('horizontal', options.horizontal ?? 1),
    vertical: count('vertical', options.vertical ?? 1),
    markHeads: options.markHeads ?? false,
    backOff: options.backOff ?? false,
    functions: choice('functions', options.functions, ['cut', 'phrases', 'keep']),
    punctuation: choice('punctuation', options.punctuation, ['attach', 'keep', 'remove']),
    split: options.split ?? false,
    rare: count('rare', options.rare ?? 1),
    maxLength: count('maxLength', options.maxLength ?? Number.POSITIVE_INFINITY),
  };
  if (dependencies && plan.split) throw new TreebankError('only phrase-structure trees can be split, not dependencies');
  if (plan.backOff && plan.binarize === 'none') throw new TreebankError('back-off needs a binarized grammar');
  return plan;
}

/** The plan as a grammar's settings: what `treebankAdapter` reads, and the rest for the record. */
export function settingsOf(plan: Plan): Record<string, string> {
  const settings: Record<string, string> = {
    labels: 'deduce',
    trees: plan.dependencies ? 'dependencies' : 'phrases',
    terminals: plan.terminals,
    binarize: plan.binarize,
    vertical: String(plan.vertical),
    punctuation: plan.punctuation,
  };
  if (plan.binarize !== 'none') settings.horizontal = Number.isFinite(plan.horizontal) ? `${plan.horizontal}` : 'all';
  if (plan.dependencies || plan.tags === 'fine') settings.tags = plan.tags;
  if (!plan.dependencies) settings.functions = plan.functions;
  for (const flag of ['split', 'markHeads', 'backOff'] as const) if (plan[flag]) settings[flag] = 'yes';
  if (plan.terminals === 'words' && plan.rare > 0) settings.unknownWords = 'signatures';
  return settings;
}
