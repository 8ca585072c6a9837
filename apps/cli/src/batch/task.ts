import type { FeatureGrammar } from '@deduce/features';
import type { Grammar } from '@deduce/grammar';

/** All that a process needs to answer a command's tasks. It is plain data, since each subprocess gets a copy. */
export interface Job<Flags = { readonly jobs: number }> {
  readonly command: 'parse' | 'run' | 'surprisal' | 'train';
  /** The grammar's path, or the rule set's name or path. */
  readonly subject: string;
  /** Given where a subprocess could not get it from that path. */
  readonly grammar?: Grammar | FeatureGrammar;
  readonly flags: Flags;
  /** The terminal's width, if the results go to one. */
  readonly columns?: number;
}

/** One sentence, or one input of a rule set. It is plain data. */
export interface Task {
  /** Its place in the input, from 1. */
  readonly number: number;
  /** Set if the task has been tried and hit this limit. It is then only to be reported. */
  readonly limit?: string;
}

/** Tasks in runs: each run is all that can be had without waiting. */
export type Runs<T> = AsyncGenerator<T[]>;

export interface Source<T> {
  /** Whether a person is typing. */
  readonly interactive: boolean;
  /** What a task is called in messages. */
  readonly noun: string;
  read(): Runs<T>;
  /** Reads the same tasks again, with no warnings. Absent where that can't be done. */
  readonly reread?: () => Runs<T>;
  /** In tokens. It is asked for under --max-length only. */
  lengthOf(task: T): number;
}

/** What is to be written for one task. It is plain data. */
export interface Answer extends Task {
  /** The exit status that it calls for. */
  readonly status: number;
  /** Why it could not be answered at all. */
  readonly fault?: string;
  /** Its text; in the formats that draw, each picture. */
  readonly parts: readonly string[];
  readonly warnings: readonly string[];
  /** Warnings about the input as a whole. Each is shown once, however many answers have it. */
  readonly guesses?: readonly string[];
}

/** Only a job's preparation finds out whether its grammar takes text, which the reader of the input must know. */
interface Prepared {
  readonly takesText?: boolean;
}

export type Answerer<T, A = Answer> = ((task: T) => A | Promise<A>) & Prepared;

/** Answers the tasks, and passes each answer on in input order as soon as it can. */
export type Runner<T, A = Answer> = ((runs: Runs<T>, emit: (answer: A) => void) => Promise<void>) & Prepared;

/** A subprocess's reply to a batch of tasks. */
export interface Reply<A = Answer> extends Prepared {
  readonly answers: readonly A[];
  /** About the job. They are the same in every subprocess, and sent only for an empty batch. */
  readonly warnings: readonly string[];
  /** Why the run can't go on after these answers. An error would lose its class on the way. */
  readonly failure?: string;
  /** The stack of an error that is a fault in Deduce. */
  readonly crash?: string;
  readonly ms: number;
}
