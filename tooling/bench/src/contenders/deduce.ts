import { cykSchema } from '@deduce/cyk';
import { earleyFoldedSchema, earleySchema } from '@deduce/earley';
import { formatTree } from '@deduce/grammar';
import { loadGrammar } from '@deduce/grammar-io/node';
import { lcfrsCykSchema } from '@deduce/lcfrs-cyk';
import { lcfrsEarleySchema } from '@deduce/lcfrs-earley';
import { createParser, type ParseResult, type ParsingSchema } from '@deduce/parser';
import { readJob, report } from '../job.js';

const TASKS = {
  count: (result: ParseResult) => String(result.count()),
  parse: (result: ParseResult) => result.best().length,
  best: (result: ParseResult) => result.best().find(({ tree }) => tree.children.length > 0)?.logProb,
  'ten-best': (result: ParseResult) => result.best(10).map(({ logProb }) => logProb),
  'print-tree': (result: ParseResult) => formatTree(result.best()[0].tree, 'bracket').length,
};

const job = readJob();
const schemas = [cykSchema, earleySchema, earleyFoldedSchema, lcfrsCykSchema, lcfrsEarleySchema];
const schema = schemas.find(({ name }) => name === job.schema) as ParsingSchema;
const parser = createParser(schema, loadGrammar(job.grammar, { onWarning() {} }), { filters: job.filters });
report(job, (tokens) => {
  const result = parser.parse(tokens);
  return { answer: TASKS[job.task ?? 'count'](result), items: result.stats.items };
});
