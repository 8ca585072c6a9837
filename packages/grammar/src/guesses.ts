import { quote } from './excerpt.js';

/** The questions that a reader may have to guess at, each with its answers. */
export type Questions = Readonly<Record<string, readonly string[]>>;

/** The question and the answer of a text such as `numbers=words`. */
export function readAssumption(
  questions: Questions,
  text: string,
  errorOf: (reason: string) => Error,
): [string, string] {
  const [question, answer] = String(text).split('=');
  const answers = Object.hasOwn(questions, question) ? questions[question] : [];
  if (answers.includes(answer)) return [question, answer];
  const choices = offer(question, answers) || `QUESTION=ANSWER, for one of ${Object.keys(questions).join(', ')}`;
  throw errorOf(`cannot assume ${quote(String(text))}: expected ${choices}`);
}

const offer = (question: string, answers: readonly string[]): string =>
  answers.map((it) => `${question}=${it}`).join(' or ');

/** The user's answers for one file, and the guesses that were made where there are none. */
export class Guesses<T extends Questions> {
  protected readonly reported: Set<string> = new Set();

  constructor(
    private readonly questions: T,
    private readonly answers: ReadonlyMap<string, string>,
    readonly warn: (line: number | undefined, message: string) => void,
  ) {}

  assumed<Q extends keyof T & string>(question: Q): T[Q][number] | undefined {
    return this.answers.get(question);
  }

  /** The user's answer, or else the likely one, with a warning that says `what` it means here and names the others. */
  guess<Q extends keyof T & string>(
    question: Q,
    likely: T[Q][number],
    line: number | undefined,
    what: string,
    impossible: readonly T[Q][number][] = [],
  ): T[Q][number] {
    this.report(question, line, what, [likely, ...impossible]);
    return this.assumed(question) ?? likely;
  }

  /** Warns of a guess, once for each question and answer, unless the user has answered it. */
  report(question: keyof T & string, line: number | undefined, what: string, except: readonly string[] = []): void {
    if (this.answers.has(question) || this.reported.has(question + except)) return;
    this.reported.add(question + except);
    const others = this.questions[question].filter((answer) => !except.includes(answer));
    this.warn(line, `${what}. If that is wrong, give --assume ${offer(question, others)}`);
  }
}
