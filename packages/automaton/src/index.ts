export type { Automaton } from '@deduce/parser';
export { makeAutomaton } from './make-automaton.js';
export { type Arc, AutomatonError, type AutomatonInput } from './model.js';
export { type ReadAutomataOptions, readAutomata } from './openfst.js';
