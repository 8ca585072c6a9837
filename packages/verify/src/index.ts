export type { FaultKind } from './faults.js';
export { type RandomCase, randomCase, randomGrammar } from './random.js';
export type { RandomOptions } from './random-grammar.js';
export { bruteForce, type Reference } from './reference.js';
export { nextTokens, sentencesUpTo } from './reference-language.js';
export {
  type RuleSetFault,
  type RuleSetVerdict,
  type VerifyRuleSetOptions,
  verifyRuleSet,
} from './rule-sets/verify-rule-set.js';
export { type Fault, type Verdict, type VerifyOptions, verifySchema } from './verify.js';
