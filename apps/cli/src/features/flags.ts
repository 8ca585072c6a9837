import type { FeatureParserOptions } from '@deduce/features';
import { refuseFlags } from '../grammar-input.js';
import { limitsOf, type SearchFlags } from '../options.js';

/** The options of a feature parser. The flags that it has no use for are refused. */
export function featureOptions(flags: SearchFlags & { readonly schema?: string }, jobs = 1): FeatureParserOptions {
  const { schema = 'auto', filter = [], beam, agenda } = flags;
  refuseFlags({
    [`--schema ${schema}`]: !['auto', 'features'].includes(schema) && 'that schema does not unify. Leave the flag out',
    '--filter': filter.length > 0 && 'its parser has no filters',
    '--beam': beam !== undefined && 'it has no weights to choose by',
  });
  return { agenda, ...limitsOf(flags, jobs) };
}
