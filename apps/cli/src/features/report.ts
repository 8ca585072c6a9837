import type { FeatureGrammar } from '@deduce/features';
import { checkFeatures } from '@deduce/features/internal';
import { type GrammarReport, reportOn } from '../grammar-report.js';

/** The report on the backbone, but with the size of the grammar as it is written, and with its features. */
export function reportOnFeatures(grammar: FeatureGrammar): GrammarReport {
  const { features, unmatched } = checkFeatures(grammar);
  return {
    ...reportOn(grammar.backbone),
    class: 'features',
    cnf: false,
    productions: grammar.productions.length,
    size: grammar.productions.reduce((total, { rhs }) => total + 1 + rhs.length, 0),
    schema: 'features',
    features: Object.fromEntries(features),
    unmatched,
  };
}
