import { end, goal, type Rule, rule } from '@deduce/core';
import { word } from '@deduce/parser';
import type { BindingFunctions } from './bindings.js';
import {
  Active,
  beforeEpsilon,
  beforeToken,
  beforeVariable,
  begins,
  Caller,
  endsArgument,
  endsClause,
  Found,
  Passive,
  Paused,
  startArgument,
  vector,
  Wanted,
} from './items.js';

const none = vector.constant([]);

/** Kallmeyer and Maier's rules. X and Y are arguments, d and e dotted clauses, ρ bindings, σ a child's earlier ranges. */
export function paperRules({ bind, earlierOwn, startOwn }: BindingFunctions): Rule[] {
  return [
    rule('Initialize', ({ X, d }) => ({
      where: [startArgument(X), begins(X, d)],
      derive: Active(d, 0, none),
    })),
    rule('Scan', ({ d, e, a, i, j, ρ }) => ({
      from: [Active(d, i, ρ)],
      where: [beforeToken(d, a, e), word(i, a, j)],
      derive: Active(e, j, bind(d, i, ρ)),
    })),
    rule('Scan-ε', ({ d, e, i, ρ }) => ({
      from: [Active(d, i, ρ)],
      where: [beforeEpsilon(d, e)],
      derive: Active(e, i, ρ),
    })),
    rule('Predict', ({ X, d, i }) => ({
      given: [Wanted(X, none, i)],
      where: [begins(X, d)],
      derive: Active(d, i, none),
    })),
    rule('Suspend', ({ X, e, i, j, σ, ρ }) => ({
      from: [Caller(X, σ, i, e, ρ)],
      given: [Found(X, σ, i, j)],
      derive: Active(e, j, ρ),
    })),
    rule('Convert', ({ X, d, j, ρ }) => ({
      from: [Active(d, j, ρ)],
      where: [endsClause(d, X)],
      derive: Passive(X, earlierOwn(d, j, ρ), startOwn(d, j, ρ), j),
    })),
    rule('Complete', ({ X, e, i, j, σ, ρ }) => ({
      from: [Caller(X, σ, i, e, ρ), Passive(X, σ, i, j)],
      derive: Active(e, j, ρ),
    })),
    rule('Resume', ({ X, e, i, σ, ρ }) => ({
      from: [Paused(X, σ, e, ρ)],
      given: [Wanted(X, σ, i)],
      derive: Active(e, i, ρ),
    })),
  ];
}

/** The rules that file an active item under what it wants or offers. */
export function indexRules({ bind, earlierOfChild, earlierOwn, startOwn, allOwn }: BindingFunctions): Rule[] {
  return [
    rule('Call', ({ X, d, e, i, ρ }) => ({
      from: [Active(d, i, ρ)],
      where: [beforeVariable(d, X, e)],
      derive: Caller(X, earlierOfChild(d, i, ρ), i, e, bind(d, i, ρ)),
    })),
    rule('Want', ({ X, i, σ, _ }) => ({
      given: [Caller(X, σ, i, _, _)],
      derive: Wanted(X, σ, i),
    })),
    rule('Offer', ({ X, d, j, ρ, _ }) => ({
      given: [Active(d, j, ρ)],
      where: [endsArgument(d, X, _, _)],
      derive: Found(X, earlierOwn(d, j, ρ), startOwn(d, j, ρ), j),
    })),
    rule('Pause', ({ Y, d, e, j, ρ, _ }) => ({
      from: [Active(d, j, ρ)],
      where: [endsArgument(d, _, Y, e)],
      derive: Paused(Y, allOwn(d, j, ρ), e, bind(d, j, ρ)),
    })),
  ];
}

export const sentence = goal(({ X, n }) => ({ from: [Passive(X, none, 0, n)], where: [startArgument(X), end(n)] }));
