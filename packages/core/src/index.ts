export type { Join } from './agenda/compiler/describe.js';
export type { Chart, RunStats } from './chart.js';
export { compile, type Engine, type Plan } from './compile.js';
export type { ChartDerivation, Forest, StepSequence, UsedRow } from './derivations/forest.js';
export { DivergenceError, LimitError, RuleError } from './errors.js';
export {
  type Agenda,
  aStar,
  beam,
  bestFirst,
  buckets,
  customAgenda,
  fifo,
  type ItemQueue,
  lifo,
} from './language/agenda.js';
export {
  type Domain,
  type DomainValues,
  domain,
  type InternedDomain,
  interned,
  type NumberedDomain,
  position,
} from './language/domain.js';
export {
  atMost,
  choices,
  computed,
  differ,
  equal,
  less,
  plus,
  predicate,
  type RuleFunction,
  weight,
} from './language/functions.js';
export type { Condition, Rule } from './language/inference.js';
export { type DeclaredItemType, type Item, type ItemPattern, type ItemType, item } from './language/item.js';
export { type Filter, filter, type Measure, measure } from './language/item-function.js';
export { anyPosition, end, type PositionDomain, positions } from './language/positions.js';
export { type DeclaredRelation, type Relation, type RowPattern, relation } from './language/relation.js';
export { goal, type RuleSet, rule, type Schema, type Variables } from './language/rule.js';
export { type DenseRows, type NestedWeights, type Row, type Table, table } from './language/table.js';
export type { Application, Term, Weight } from './language/term.js';
export type { Input } from './program/input.js';
export type { BackEnd, Keep, Limits, RunEvent, RunOptions } from './program/options.js';
export { randomInput } from './random-input.js';
export type { RuleWarning } from './warnings.js';
