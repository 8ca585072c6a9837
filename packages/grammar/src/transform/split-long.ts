import type { Grammar, Production } from '../model.js';
import { binarizeWhere } from './binarize.js';
import { isolateTerminalsWhere } from './isolate-terminals.js';
import { chain, type Transformed } from './transformed.js';

const MAX_LENGTH = 16;

const isLong = ({ rhs, args }: Production): boolean =>
  rhs.length + args.flat().filter((element) => typeof element === 'string').length > MAX_LENGTH;

/**
 * Binarizes the productions of over 16 terminals and nonterminals, and leaves the others as they are. This is for
 * schemas that take a whole production in one rule, whose code grows with the square of its length.
 */
export function splitLong(grammar: Grammar): Transformed {
  return chain(
    grammar,
    (given) => isolateTerminalsWhere(given, isLong),
    (isolated) => binarizeWhere(isolated, 'minimal-fan-out', isLong),
  );
}
