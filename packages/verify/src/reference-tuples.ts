import { type Grammar, GrammarError, type Production } from '@deduce/grammar';

/** Stands for one or more tokens that nobody looks at. It has no length. */
export const IGNORED = '\u0001';
const FIRST_LETTER = 2;

/** Writes each token as one character, so that a string of tokens is a plain string. */
export class Alphabet {
  private readonly letters = new Map<string, string>();
  private readonly tokens: string[] = [];

  encode(tokens: readonly string[]): string {
    return tokens.map((token) => this.letters.get(token) ?? this.add(token)).join('');
  }

  decode(text: string): string[] {
    return text.split('').map((letter) => this.tokens[letter.charCodeAt(0) - FIRST_LETTER]);
  }

  private add(token: string): string {
    const code = FIRST_LETTER + this.tokens.length;
    this.tokens.push(token);
    if (code > 0xffff) throw new GrammarError('the grammar has too many terminals for the brute-force reference');
    this.letters.set(token, String.fromCharCode(code));
    return String.fromCharCode(code);
  }
}

/** A production with its terminals as letters. */
export interface Clause {
  readonly production: Production;
  readonly args: Production['args'];
}

/** A nonterminal derives a tuple of strings. Nothing here knows a position in a sentence. */
export interface Fact {
  readonly symbol: string;
  readonly tuple: readonly string[];
  /** The number of tokens in the tuple. */
  readonly size: number;
  /** Each way to derive it in one step. */
  readonly steps: Step[];
}

export interface Step {
  readonly production: Production;
  readonly children: readonly Fact[];
}

export function clausesOf(grammar: Grammar, alphabet: Alphabet): Clause[] {
  return grammar.productions.map((production) => ({
    production,
    args: production.args.map((arg) => arg.map((it) => (typeof it === 'string' ? alphabet.encode([it]) : it))),
  }));
}

interface GenerateOptions {
  /** Gives the form in which to keep a component, or nothing to drop its tuple. */
  readonly admit?: (component: string) => string | undefined;
  /** Whether a tuple of admitted components is worth keeping. */
  readonly keep?: (tuple: readonly string[]) => boolean;
  /** Whether to record how facts are derived. */
  readonly steps?: boolean;
}

/** A clause, with the facts found so far for each child, by size. */
interface Join extends Clause {
  readonly terminals: number;
  readonly candidates: Fact[][][];
}

/**
 * Applies the clauses in every way, straight from the definition of a yield, to get all facts of up to `maxSize` tokens.
 */
export function generateFacts(
  clauses: readonly Clause[],
  maxSize: number,
  { admit = (component) => component, keep = () => true, steps = true }: GenerateOptions = {},
): Fact[] {
  const facts: Fact[] = [];
  const known = new Map<string, Fact>();
  const apply = ({ production, args }: Clause, children: readonly Fact[], size: number): void => {
    const tuple: string[] = [];
    for (const argument of args) {
      let text = '';
      for (const it of argument) text += typeof it === 'string' ? it : children[it.child].tuple[it.component];
      const component = admit(text);
      if (component === undefined) return;
      tuple.push(component);
    }
    const key = `${tuple.join('\0')}\0${production.lhs}\0${tuple.length}`;
    let fact = known.get(key);
    if (fact === undefined) {
      if (!keep(tuple)) return;
      fact = { symbol: production.lhs, tuple, size, steps: [] };
      known.set(key, fact);
      facts.push(fact);
    }
    if (steps) fact.steps.push({ production, children: [...children] });
  };
  const chooseChildren = (join: Join, chosen: Fact[], fixed: number, child: number, size: number): void => {
    if (size > maxSize) return;
    if (child === join.candidates.length) apply(join, chosen, size);
    else if (child === fixed) chooseChildren(join, chosen, fixed, child + 1, size);
    else {
      for (let extra = 0; size + extra <= maxSize && extra < join.candidates[child].length; extra++) {
        for (const fact of join.candidates[child][extra] ?? []) {
          chosen[child] = fact;
          chooseChildren(join, chosen, fixed, child + 1, size + extra);
        }
      }
    }
  };

  const uses = new Map<string, { join: Join; child: number }[]>();
  for (const clause of clauses) {
    const { rhs } = clause.production;
    const terminals = clause.args.flat().filter((it) => typeof it === 'string' && it !== IGNORED).length;
    const join = { ...clause, terminals, candidates: rhs.map(() => []) };
    if (rhs.length === 0) chooseChildren(join, [], -1, 0, terminals);
    rhs.forEach((symbol, child) => {
      const known = uses.get(symbol);
      if (known === undefined) uses.set(symbol, [{ join, child }]);
      else known.push({ join, child });
    });
  }
  // A fact meets those that came before it, so each choice of children is made once.
  for (const fact of facts) {
    for (const { join, child } of uses.get(fact.symbol) ?? []) {
      join.candidates[child][fact.size] ??= [];
      join.candidates[child][fact.size].push(fact);
      const chosen: Fact[] = [];
      chosen[child] = fact;
      chooseChildren(join, chosen, child, 0, join.terminals + fact.size);
    }
  }
  return facts;
}

/** The fact that the start symbol derives the sentence, if it does. Its steps lead to every derivation. */
export function sentenceFact(grammar: Grammar, tokens: readonly string[]): Fact | undefined {
  const alphabet = new Alphabet();
  const sentence = alphabet.encode(tokens);
  const admit = (component: string): string | undefined => (sentence.includes(component) ? component : undefined);
  return generateFacts(clausesOf(grammar, alphabet), tokens.length, { admit }).find(
    ({ symbol, tuple }) => symbol === grammar.start && tuple[0] === sentence,
  );
}

/** The facts in the derivations of `root`. Unless there is a cycle, each comes after those it is derived from. */
export function factsUnder(root: Fact): { facts: Fact[]; cyclic: boolean } {
  const finished = new Set<Fact>();
  const entered = new Set<Fact>();
  const path: { fact: Fact; pending: Fact[] }[] = [];
  const enter = (fact: Fact): void => {
    entered.add(fact);
    path.push({ fact, pending: fact.steps.flatMap(({ children }) => children) });
  };
  let cyclic = false;
  enter(root);
  while (path.length > 0) {
    const { fact, pending } = path[path.length - 1];
    const next = pending.pop();
    if (next === undefined) {
      finished.add(fact);
      path.pop();
    } else if (!entered.has(next)) enter(next);
    else if (!finished.has(next)) cyclic = true;
  }
  return { facts: [...finished], cyclic };
}
