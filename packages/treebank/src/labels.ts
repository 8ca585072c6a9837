/**
 * The labels of an extracted grammar, which extend disco-dop's:
 *
 *   NP/su       a function        NP*1      the second part of a split node
 *   NP^<S>      an annotation     NP|<det>  a node added by binarization
 *   NP_2        a fan-out         noun/<su> a node that holds the function of the word below it
 */

/** What a grammar's label stands for in the user's tree. */
export interface LabelMeaning {
  readonly label: string;
  readonly edge?: string;
  /** The node's children take its place; with an `edge`, they get that function. */
  readonly added?: boolean;
  /** Which part of a split node it is. */
  readonly part?: number;
}

const percent = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;

/** Hides whatever in a treebank's own label would read as one of the marks above. */
export function escapeLabel(label: string): string {
  return label.replace(/%(?=[2-7][0-9A-F])|[</]|[_*](?=\d+$)/g, percent);
}

/** Keeps a label apart from the start symbol of the same name, as CoNLL-X's relation `ROOT` must be. */
export const disguiseLabel = (label: string): string => percent(label) + label.slice(1);

function unescapeLabel(label: string): string {
  return label.replace(/%([2-7][0-9A-F])/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export const withFanOut = (label: string, fanOut: number): string => (fanOut > 1 ? `${label}_${fanOut}` : label);

const withoutEnding = (label: string, ending: string): string =>
  label.length > ending.length && label.endsWith(ending) ? label.slice(0, -ending.length) : label;

export function readDiscoDopLabel(written: string, fanOut: number, mergeSplit: boolean): LabelMeaning {
  const label = (fanOut > 1 ? withoutEnding(written, `_${fanOut}`) : written).replace(/(?<=.)\^<.*/s, '');
  if (written.includes('|<')) return { label, added: true };
  const split = mergeSplit ? /^(.+)\*(\d*)$/s.exec(label) : null;
  // disco-dop can leave the parts unnumbered.
  return split ? { label: split[1], part: split[2] ? Number(split[2]) : -1 } : { label };
}

export function readOwnLabel(written: string, fanOut: number, mergeSplit: boolean): LabelMeaning {
  const meaning = readDiscoDopLabel(written, fanOut, mergeSplit && !written.match(/\*(\^<|$)/));
  if (meaning.added) return meaning;
  const [label, edge] = meaning.label.split('/');
  if (edge?.startsWith('<')) return { label, edge: unescapeLabel(edge.slice(1, -1)), added: true };
  return { label: unescapeLabel(label), edge: edge && unescapeLabel(edge), part: meaning.part };
}

/** rparse ends every label in its fan-out, and starts those of binarization with `@`. */
export function readRparseLabel(written: string, fanOut: number): LabelMeaning {
  return { label: withoutEnding(written, String(fanOut)), added: written.startsWith('@') };
}
