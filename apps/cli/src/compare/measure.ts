import type { ParseResult, Parser } from '@deduce/parser';
import { hasName } from '../errors.js';

/** A schema with one choice of filters. */
export interface Contender {
  readonly parser: Parser;
  /** `default`, `none`, or names parted by commas. */
  readonly filter: string;
  readonly filters?: readonly string[];
}

/** What one contender answered for one sentence, and at what cost. */
export interface Measurement {
  readonly schema: string;
  readonly filter: string;
  /** The answers are absent where a limit was hit. */
  readonly accepted?: boolean;
  readonly count?: string;
  readonly logProb?: number;
  readonly limit?: string;
  readonly items: number;
  readonly steps: number;
  readonly firings: Readonly<Record<string, number>>;
  readonly ms: number;
}

/** A first run includes generating the code, so a sentence that takes less than this many ms is timed on a second. */
const RETIME_BELOW = 250;

function answers(result: ParseResult, bestOnly: boolean): Partial<Measurement> {
  try {
    const count = bestOnly ? undefined : String(result.count());
    return { accepted: result.accepted, count, logProb: bestWeight(result) };
  } catch (error) {
    if (hasName(error, 'LimitError')) return { limit: error.message };
    throw error;
  }
}

/** There is no best parse where a cycle gains weight. */
function bestWeight(result: ParseResult): number | undefined {
  try {
    return result.best()[0]?.logProb;
  } catch (error) {
    if (hasName(error, 'DivergenceError')) return undefined;
    throw error;
  }
}

/** Has a contender build the forest and count it, or with `bestOnly` find the best parse. */
export function measure(
  { parser, filter, filters }: Contender,
  tokens: readonly string[],
  bestOnly: boolean,
): Measurement {
  const once = (): Measurement => {
    const result = parser.parse(tokens, { filters });
    const found = answers(result, bestOnly);
    const { schema, items, steps, firings, ms } = result.stats;
    return { schema, filter, ...found, items, steps, firings, ms: Number(ms.toFixed(3)) };
  };
  const first = once();
  return first.ms < RETIME_BELOW && first.limit === undefined ? once() : first;
}

/** Whether all who finished give the same answers. */
export function agree(measurements: readonly Measurement[]): boolean {
  const [first, ...others] = measurements.filter(({ limit }) => limit === undefined);
  const isClose = (a = -Infinity, b = -Infinity): boolean =>
    a === b || Math.abs(a - b) <= 1e-9 * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));
  return others.every(
    ({ accepted, count, logProb }) =>
      accepted === first.accepted && count === first.count && isClose(logProb, first.logProb),
  );
}
