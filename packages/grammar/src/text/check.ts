import { excerpt } from '../excerpt.js';
import { terminalsOf } from '../measures.js';
import { type Grammar, grammarError } from '../model.js';
import { characterRanges } from './classes.js';
import { patternFault } from './patterns.js';

/** Throws unless a grammar's patterns, classes and precedence make sense. */
export function checkDeclarations(grammar: Grammar, file: string | undefined): void {
  const { patterns = [], precedence = [], characters, productions } = grammar;
  const refuse = (line: number | undefined, reason: string): never => {
    throw grammarError({ file, line, reason });
  };
  const names = new Set<string | undefined>();
  for (const declared of patterns) {
    const { name, pattern, line } = declared;
    const fault = patternFault(declared);
    if (fault) refuse(line, `the pattern /${excerpt(pattern)}/ ${fault}`);
    if (characters)
      refuse(line, 'a grammar of characters has no %token or %ignore: write classes or patterns, not both');
    if (name !== undefined && names.has(name))
      refuse(line, `the token ${name} is declared twice: join its patterns with |`);
    names.add(name);
  }
  for (const terminal of characters ? terminalsOf(grammar) : []) {
    if (!characterRanges(terminal))
      refuse(undefined, `the terminal ${excerpt(terminal)} is not one character or a class`);
  }
  const ranked = new Set<string>();
  for (const { terminals, line } of precedence) {
    for (const terminal of terminals) {
      if (ranked.has(terminal)) refuse(line, `the precedence of ${terminal} is declared twice`);
      ranked.add(terminal);
    }
  }
  for (const { precedence: name, line } of productions) {
    if (name !== undefined && !ranked.has(name))
      refuse(line, `%prec ${name} needs a %left, %right or %nonassoc with ${name}`);
  }
}
