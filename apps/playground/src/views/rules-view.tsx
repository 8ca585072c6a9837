import type { JSX } from 'preact';
import { Formula } from '../ui/formula.js';
import type { TypesetRule } from '../worker/protocol.js';

interface Props {
  readonly rules: readonly TypesetRule[];
  /** How many there are, which may be more than are shown. */
  readonly total: number;
  onEdit(): void;
}

/** The schema's rules as a paper prints them, typeset from the declarations that run. */
export function RulesView({ rules, total, onEdit }: Props): JSX.Element {
  return (
    <div class="view">
      <div class="toolbar">
        <p>
          {total > rules.length ? `The first ${rules.length} of ${total} rules` : 'The rules'}, typeset from the code
          that runs.
        </p>
        <button type="button" onClick={onEdit}>
          Edit the rules
        </button>
      </div>
      <ul class="rule-list" aria-label="Inference rules">
        {rules.map(({ latex }, at) => (
          <li key={at}>
            <Formula latex={latex} />
          </li>
        ))}
      </ul>
    </div>
  );
}
