import { readGrammar } from '@deduce/grammar-io';
import { lcfrsEarley } from '@deduce/lcfrs-earley';

const parser = lcfrsEarley(
  readGrammar(`
    S(X Y Z) -> A(X, Y, Z)
    A(a X, b Y, c Z) -> A(X, Y, Z)
    A(a, b, c) -> ε`),
);
const accepts = (sentence: string): boolean => parser.parse(sentence).accepted;
console.log(accepts('a a b b c c'), accepts('a a b c c'));
