import { isFeatureGrammar } from '@deduce/features/internal';
import {
  type ConvertOptions,
  clean,
  type Grammar,
  isContextFree,
  order,
  removeEmpty,
  removeLeftRecursion,
  toChomskyNormalForm,
} from '@deduce/grammar';
import { readGrammar, writeGrammar } from '@deduce/grammar-io';
import { FEATURES } from '../rule-sets.js';
import type { Job } from '../state/settings.js';
import { messageOf, TRANSFORM_ADVICE } from './problems.js';
import type { Remedy } from './protocol.js';

/** Those that a refusal can name, with what their buttons say. */
const TRANSFORMATIONS = new Map<string, [string, (grammar: Grammar, options: ConvertOptions) => Grammar]>([
  ['remove-left-recursion', ['Remove the left recursion', removeLeftRecursion]],
  ['remove-empty', ['Remove the empty productions', removeEmpty]],
  ['clean', ['Clean the grammar', clean]],
  ['cnf', ['Convert to Chomsky normal form', toChomskyNormalForm]],
  ['order', ['Order the components', (grammar) => order(grammar).grammar]],
]);

/** What would make the schema take the grammar, if `error` is its refusal. */
export function remedyFor(error: unknown, job: Job): Remedy | undefined {
  if ((error as Error)?.name !== 'GrammarError') return undefined;
  if (isFeatureGrammar(job.grammar) && job.schema !== FEATURES) {
    return { label: 'Parse it as a feature grammar', change: { schema: FEATURES } };
  }
  const message = messageOf(error);
  if (message.endsWith('or lcfrs-earley.')) return { label: 'Use lcfrs-earley', change: { schema: 'lcfrs-earley' } };
  const name = TRANSFORM_ADVICE.exec(message)?.[1] ?? '';
  const [label, transform] = TRANSFORMATIONS.get(name) ?? [];
  if (label === undefined || transform === undefined) return undefined;
  try {
    const warnings: string[] = [];
    const options = { onWarning: (warning: string) => void warnings.push(warning) };
    const mended = transform(readGrammar(job.grammar), options);
    if (mended.productions.length === 0) return { label, failure: `${mended.start} derives no sentence.` };
    const { text } = writeGrammar(
      mended,
      mended.notation === 'cfg' && isContextFree(mended) ? 'nltk' : 'clauses',
      options,
    );
    const notice = [`This is the grammar after ${name}, and the trees are now its own.`, ...warnings].join('\n');
    return { label, change: { grammar: text }, notice };
  } catch (failure) {
    return { label, failure: messageOf(failure) };
  }
}
