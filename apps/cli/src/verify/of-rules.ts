import { type Input, type RuleSet, relation, type UsedRow } from '@deduce/core';
import { inputsOf, printRow } from '@deduce/core/internal';
import { type RuleSetFault, type RuleSetVerdict, verifyRuleSet } from '@deduce/verify';
import { EXIT, UsageError } from '../errors.js';
import { columns, plural, warn, write } from '../output.js';
import { checkRuleSet, openRuleSet } from '../rules.js';
import { checkInput, isBadInput } from '../scores/check.js';
import { Signature } from '../scores/signature.js';
import { readInputs } from '../scores/source.js';
import type { VerifyFlags } from './flags.js';

type Steps = RuleSetFault['derivations'][number];

/** A rule set with the name that the user gave for it. */
interface Named {
  readonly name: string;
  readonly ruleSet: RuleSet;
}

/** The inputs in a file, with a table for each relation of either rule set. A bad one is left out. */
async function ownInputs(path: string, ruleSets: readonly RuleSet[]): Promise<{ inputs: Input[]; hasBad: boolean }> {
  const [own, other = own] = ruleSets;
  const signature = new Signature({
    ...own,
    rules: [...own.rules, ...other.rules.concat(other.goal)],
    tables: [...(own.tables ?? []), ...(other.tables ?? [])].filter(({ relation }) =>
      ruleSets.every((it) => !inputsOf(it).relations.some(({ name }) => name === relation.name)),
    ),
  });
  const inputs: Input[] = [];
  let hasBad = false;
  for await (const task of readInputs(signature, { input: path }, 0)) {
    const report = (message: string): void => warn(`${task.place}: ${message}`);
    try {
      inputs.push(checkInput(task, signature, report).input);
    } catch (error) {
      if (!isBadInput(error)) throw error;
      report(error.message);
      hasBad = true;
    }
  }
  if (inputs.length === 0) throw new UsageError(`${path} has no input to check the rules on`);
  return { inputs, hasBad };
}

/** A relation's own notation may not show its name. */
function rowText({ relation: { name, fields }, values }: UsedRow, ruleSet: RuleSet): string {
  return printRow(ruleSet, relation(name, fields), values);
}

function stepsText(steps: Steps, ruleSet: RuleSet, marked?: string): string {
  const cells = steps.map(({ item, rule, from, rows }, at) => [
    `  ${item === marked ? '→' : ' '} ${String(at + 1).padStart(String(steps.length).length)}`,
    item,
    rule,
    from.map((index) => index + 1).join(', '),
    rows.map((row) => rowText(row, ruleSet)).join(', '),
  ]);
  return columns(cells);
}

function faultText(fault: RuleSetFault, own: Named, other: Named | undefined): string[] {
  const { length = 0, lengths = {} } = fault.input;
  const size = [`length ${length}`, ...Object.entries(lengths).map(([name, it]) => `${name} ${it}`)].join(', ');
  const [has, lacks] = fault.kind === 'missing-structure' ? [other as Named, own] : [own, other];
  const facts = [
    `  input:  ${size}`,
    `  rows:   ${fault.rows.map((row) => rowText(row, has.ruleSet)).join(', ') || 'none'}`,
  ];
  const derivations = fault.derivations.flatMap((steps) => ['', stepsText(steps, has.ruleSet, fault.item)]);
  if (fault.rules === undefined)
    return [`${has.name} derives a structure that ${lacks?.name} does not`, ...facts, ...derivations];
  const [first, second] = fault.rules;
  return [
    `${own.name} is spuriously ambiguous: two derivations use the same rows`,
    ...facts,
    `  part:   at ${fault.item}, which ${first === second ? `${first} derives in two ways` : `both ${first} and ${second} derive`}`,
    ...derivations,
  ];
}

function passText(verdict: RuleSetVerdict, own: Named, other: Named | undefined): string[] {
  const { inputs, maxLength, structures, partial, unusedRules, limit } = verdict;
  const claim = other ? `and ${other.name} derive the same structures` : 'has no spurious ambiguity';
  return [
    `${own.name} ${claim} on ${plural(inputs, 'input')} of length up to ${maxLength} (${plural(structures, 'structure')})`,
    ...(partial > 0
      ? [`  On ${partial} of them only the smallest derivations were checked; see --max-derivations.`]
      : []),
    ...(unusedRules.length > 0 ? [`  No derivation used ${unusedRules.join(', ')}.`] : []),
    ...(limit === undefined ? [] : [`  The check ended early: ${limit}.`]),
  ];
}

function byRelation(rows: readonly UsedRow[]): Record<string, unknown[]> {
  const names = new Set(rows.map(({ relation }) => relation.name));
  return Object.fromEntries(
    [...names].map((name) => [name, rows.filter((it) => it.relation.name === name).map((it) => it.values)]),
  );
}

function faultJson({ input: { length = 0, lengths }, rows, ...rest }: RuleSetFault): object {
  const derivations = rest.derivations.map((steps) => steps.map((step) => ({ ...step, rows: byRelation(step.rows) })));
  return { ...rest, length, lengths, rows: byRelation(rows), derivations };
}

/** Checks a rule set with no grammar, writes the verdict, and returns the exit status. */
export async function reportRules(name: string, ruleSet: RuleSet, flags: VerifyFlags): Promise<number> {
  const own = { name, ruleSet: checkRuleSet(ruleSet, name) };
  const other =
    flags.against === undefined ? undefined : { name: flags.against, ruleSet: await openRuleSet(flags.against) };
  const ruleSets = other ? [ruleSet, other.ruleSet] : [ruleSet];
  const read = ruleSets.map((it) => inputsOf(it).relations.map((relation) => relation.name));
  const lone = read.flat().filter((relation) => !read.every((names) => names.includes(relation)));
  if (lone.length > 0) warn(`only one of the two reads ${lone.join(', ')}, whose rows are part of a structure`);
  const given = flags.input === undefined ? undefined : await ownInputs(flags.input, ruleSets);
  if (given === undefined && !ruleSets.every((it) => new Signature(it).canBeMadeUp)) {
    throw new UsageError('no rows can be made up of an interned domain: give some small inputs with --input');
  }
  const verdict = verifyRuleSet(ruleSet, { ...flags, against: other?.ruleSet, inputs: given?.inputs });
  const { fault } = verdict;
  if (flags.format === 'jsonl') {
    const line = { ruleSet: name, against: other?.name, passed: !fault, ...verdict, fault: fault && faultJson(fault) };
    write(`${JSON.stringify(line)}\n`);
  } else write(`${(fault ? faultText(fault, own, other) : passText(verdict, own, other)).join('\n')}\n`);
  if (given?.hasBad) return EXIT.badCall;
  return fault ? EXIT.rejected : verdict.limit === undefined ? EXIT.accepted : EXIT.limit;
}
