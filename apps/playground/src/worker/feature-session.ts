import type { RuleSet } from '@deduce/core';
import { type FeatureResult, featureParser, readFeatureGrammar } from '@deduce/features';
import { featureParserOn } from '@deduce/features/internal';
import { terminalsOf } from '@deduce/grammar';
import { ruleSetNamed } from '../rule-sets.js';
import type { Job } from '../state/settings.js';
import { EDITED_OUT, MAX_WARNINGS, treePicture } from './grammar-session.js';
import { loadSchema } from './load-schema.js';
import { grammarWarning } from './problems.js';
import type { Problem, TreePicture } from './protocol.js';
import { limitsOf, type Session } from './session.js';
import { tokensOf } from './tokens.js';

/** Opens the job of a feature grammar. */
export function openFeatures(job: Job): Session {
  const warnings: Problem[] = [];
  const grammar = readFeatureGrammar(job.grammar, {
    onWarning: (message) => void warnings.push(grammarWarning(message)),
  });
  const options = { ...limitsOf(job), agenda: job.agenda || undefined };
  const parser = featureParserOn(loadSchema<RuleSet>(ruleSetNamed(job.schema), job.edits), grammar, options);
  const tokens = tokensOf(job.sentence, job.characters);
  const words = terminalsOf(grammar.backbone);
  let parsed: FeatureResult | undefined;
  const result = (): FeatureResult => {
    parsed ??= parser.parse(tokens);
    return parsed;
  };
  return {
    featureGrammar: grammar,
    tokens,
    ruleSet: parser.rules(),
    warnings: warnings.slice(0, MAX_WARNINGS),
    filterNames: [],
    traced: tokens.every((token) => words.has(token)) ? { tracer: parser, tokens, options } : undefined,
    verdict() {
      const { error } = result();
      if (error === undefined) return { tokens, count: String(result().count()) };
      const isEdited = error.kind !== 'limit' && Object.keys(job.edits).length > 0;
      return { tokens, error: isEdited && featureParser(grammar, options).parse(tokens).accepted ? EDITED_OUT : error };
    },
    tree: (rank) => treeOf(result(), rank),
    forest: () => ({
      forest: result().forest(),
      options: { sentence: { tokens, rangesOf: ({ fields }) => [[fields.from as number, fields.to as number]] } },
      trees: result().trees(),
    }),
  };
}

/** The tree of a rank, or the last if there are fewer. */
function treeOf(result: FeatureResult, wanted: number): TreePicture {
  const trees = result.trees();
  let [tree, rank] = [trees.next().value, 1];
  for (let next = trees.next(); rank < wanted && !next.done; next = trees.next()) [tree, rank] = [next.value, rank + 1];
  return treePicture(rank, tree, 'bracket');
}
