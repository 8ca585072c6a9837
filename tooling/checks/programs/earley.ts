import { earley } from '@deduce/earley';
import { readGrammar } from '@deduce/grammar-io';

const count: bigint | 'infinite' = earley(readGrammar("E -> E '+' E | 'n'")).parse('n + n + n + n').count();
console.log(count);
