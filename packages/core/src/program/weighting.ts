import type { Program } from './program.js';
import type { Rows } from './rows.js';

/** Whether some row has a weight other than 1, and whether some has one above 1. */
interface Weighting {
  readonly weighted: boolean;
  readonly gains: boolean;
}

export function weightingOf(tables: Iterable<Rows>): Weighting {
  let weighted = false;
  let gains = false;
  for (const { costs } of tables) {
    weighted ||= costs?.some((cost) => cost !== 0) === true;
    gains ||= costs?.some((cost) => cost < 0) === true;
  }
  return { weighted, gains };
}

/** A weight that a function `computes` is unknown until its rule fires. */
type OwnWeighting = Weighting & { readonly computes: boolean };

const known = new WeakMap<Program['tables'], OwnWeighting>();

/** That of a program's own tables and rules. */
export function ownWeighting({ tables, rules }: Program): OwnWeighting {
  if (!known.has(tables)) {
    const { weighted, gains } = weightingOf(tables.values());
    known.set(tables, {
      weighted: weighted || rules.some(({ logWeight }) => logWeight !== undefined),
      gains: gains || rules.some(({ logWeight }) => typeof logWeight === 'number' && logWeight > 0),
      computes: rules.some(({ logWeight }) => typeof logWeight === 'object'),
    });
  }
  return known.get(tables) as OwnWeighting;
}
