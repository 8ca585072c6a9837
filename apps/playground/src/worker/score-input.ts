import { type Input, type NestedWeights, position, type RuleSet, randomInput, type Table, table } from '@deduce/core';
import { inputsOf } from '@deduce/core/internal';
import type { Job } from '../state/settings.js';
import { SourceError } from './load-schema.js';
import { messageOf } from './problems.js';
import { tokensOf } from './tokens.js';

/** As in the files of word aligners. */
const BETWEEN_INPUTS = '|||';

/** What a rule set with no grammar runs on. */
export interface ScoreInput {
  readonly input: Input & { readonly tables: readonly Table[] };
  readonly tokens: readonly string[];
  /** Those of the further position domains, by name. */
  readonly otherTokens: Readonly<Record<string, readonly string[]>>;
}

function ownScores(text: string): Map<string, NestedWeights> {
  const scores: unknown = text.trim() === '' ? {} : JSON.parse(text);
  if (typeof scores === 'object' && scores !== null && !Array.isArray(scores)) return new Map(Object.entries(scores));
  throw new Error('The scores must be an object, with an array for each relation');
}

/** The sentence, with the tables that the job gives, and made-up ones for the rest. */
export function scoreInput(ruleSet: RuleSet, { sentence, characters, scores, seed }: Job): ScoreInput {
  const { relations, positions } = inputsOf(ruleSet);
  const parts = positions.length > 0 ? sentence.split(BETWEEN_INPUTS) : [sentence];
  const [tokens, ...others] = parts.map((part) => tokensOf(part, characters));
  const otherTokens = Object.fromEntries(positions.map(({ name }, at) => [name, others[at] ?? tokens]));
  const lengths = Object.fromEntries(positions.map(({ name }) => [name, otherTokens[name].length]));
  const madeUp = randomInput(ruleSet, { length: tokens.length, lengths, seed });
  try {
    const own = ownScores(scores);
    const names = relations.map(({ name }) => name);
    const stray = [...own.keys()].find((name) => !names.includes(name));
    if (stray !== undefined)
      throw new Error(`The rules take no table of ${stray}; they take ${names.join(', ') || 'none'}`);
    const tables = (madeUp.tables ?? []).map((it) => {
      const logWeights = own.get(it.relation.name);
      if (logWeights === undefined) return it;
      const given = table(it.relation, { logWeights });
      for (const [axis, [field, { kind, name }]] of Object.entries(it.relation.fields).entries()) {
        const [size, length] = [given.dense?.shape[axis] ?? 0, name === position.name ? tokens.length : lengths[name]];
        if (kind !== 'position' || size === length || size === length + 1) continue;
        throw new Error(`The ${field} of ${it.relation.name} has ${size} values, which do not fit ${length} tokens`);
      }
      return given;
    });
    return { input: { ...madeUp, tables }, tokens, otherTokens };
  } catch (error) {
    throw new SourceError(messageOf(error), '');
  }
}
