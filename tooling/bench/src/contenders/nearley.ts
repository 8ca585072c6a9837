import { removeUseless } from '@deduce/grammar';
import { loadGrammar } from '@deduce/grammar-io/node';
import nearley from 'nearley';
import { readJob, report } from '../job.js';

const job = readJob();
const { start, productions } = removeUseless(loadGrammar(job.grammar, { onWarning() {} })).grammar;
const grammar = nearley.Grammar.fromCompiled({
  ParserStart: start,
  ParserRules: productions.map(({ lhs, rhs, args }) => ({
    name: lhs,
    symbols: args[0].map((element) => (typeof element === 'string' ? { literal: element } : rhs[element.child])),
  })),
});

report(job, (tokens) => {
  const parser = new nearley.Parser(grammar);
  // Its report of a rejection takes longer than the parse, and is not what is compared.
  Object.assign(parser, { reportError: () => 'rejected' });
  try {
    // Its default lexer only indexes what it is fed, so an array of tokens does as well as a string.
    parser.feed(tokens as unknown as string);
  } catch (error) {
    if ((error as Error).message !== 'rejected') throw error;
    return { answer: '0' };
  }
  return { answer: String(parser.results.length) };
});
