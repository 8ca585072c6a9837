import attachment from '../../../cli/examples/attachment.cfg?raw';
import copy from '../../../cli/examples/copy.lcfrs?raw';
import crossSerial from '../../../cli/examples/cross-serial.lcfrs?raw';
import flies from '../../../cli/examples/flies.pcfg?raw';
import pseudoknot from '../../../cli/examples/pseudoknot.lcfrs?raw';
import { blankSettings, type Settings } from './settings.js';

export interface Example {
  readonly title: string;
  readonly grammar: string;
  readonly schema: string;
}

/** The command line's examples. The page opens on the first. */
export const gallery: readonly Example[] = [
  { title: 'Attachment ambiguity', grammar: attachment, schema: 'cyk' },
  { title: 'A PCFG', grammar: flies, schema: 'cyk' },
  { title: 'The copy language', grammar: copy, schema: 'lcfrs-earley' },
  { title: 'Cross-serial dependencies', grammar: crossSerial, schema: 'lcfrs-cyk-general' },
  { title: 'An RNA pseudoknot', grammar: pseudoknot, schema: 'lcfrs-cyk' },
];

/** Each example suggests a sentence in a comment, with any translation after it in parentheses. */
export function settingsOf({ grammar, schema }: Example): Settings {
  return { ...blankSettings, grammar, schema, sentence: /^# Try: ([^(\n]*)/m.exec(grammar)?.[1].trim() ?? '' };
}
