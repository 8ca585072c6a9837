import { KEY_FUNCTIONS } from './table-index.js';

/** Generated code holds only numbers and names made here. Anything of the user's is handed in as a captured value. */
export class Captures {
  private readonly captured: unknown[] = [];

  capture(value: unknown): string {
    if (!this.captured.includes(value)) this.captured.push(value);
    return `$${this.captured.indexOf(value)}`;
  }

  /** The function with this body, in which the captured values have their names. */
  link<T>(parameters: readonly string[], body: string): (...args: unknown[]) => T {
    const names = this.captured.map((_, at) => `const $${at} = captured[${at}];`);
    const text = ["'use strict';", KEY_FUNCTIONS, ...names, body].join('\n');
    return new Function('captured', ...parameters, text).bind(undefined, this.captured);
  }
}

/** Whether generated code may run here. A page's Content-Security-Policy can forbid it. */
export function canGenerate(): boolean {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}
