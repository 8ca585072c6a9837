import { ROOT_LABELS, TRACE_TAG } from '../../sentence.js';
import { linkNodes, type NamedNode, unlessBlank } from '../link.js';
import type { ReaderContext, ReadSentence } from '../reader.js';
import { optional, required, type XmlElement } from './element.js';

// Each corpus names its own features. These are the names in use, TIGER's first.
const WORD = ['word', 'form', 'orth', 'token'];
const TAG = ['pos', 'postag', 'tag', 'pt'];

function nodeOf(element: XmlElement, context: ReaderContext): NamedNode {
  const isWord = element.name === 't';
  const label = isWord ? unlessBlank(optional(element, ...TAG)) : required(element, context, 'cat');
  if (isWord && !TAG.some((key) => key in element.attributes)) {
    context.warn(element.line, '<t> has no pos attribute, so its word has no tag', 'rename the attribute that has it');
  }
  const isTrace = label === TRACE_TAG && !optional(element, ...WORD);
  return {
    line: element.line,
    column: element.column,
    name: required(element, context, 'id', 'xml:id'),
    word: isWord ? (isTrace ? '*' : required(element, context, ...WORD)) : undefined,
    label,
    lemma: unlessBlank(optional(element, 'lemma')),
    morphology: unlessBlank(optional(element, 'morph')),
    secondary: [],
  };
}

/** A sentence of TIGER-XML, from an `<s>` and the elements in it. */
export function tigerSentence(elements: readonly XmlElement[], context: ReaderContext): ReadSentence {
  const nodes = new Map<string | undefined, NamedNode>();
  for (const element of elements) {
    if (element.name !== 't' && element.name !== 'nt') continue;
    const node = nodeOf(element, context);
    if (nodes.has(node.name)) context.fail(node, `the id ${node.name} is used twice`);
    nodes.set(node.name, node);
  }
  for (const element of elements) {
    if (element.name !== 'edge' && element.name !== 'secedge') continue;
    const from = element.parent && nodes.get(optional(element.parent, 'id', 'xml:id'));
    if (!from) continue;
    const [to, label] = [required(element, context, 'idref'), unlessBlank(optional(element, 'label'))];
    const target = nodes.get(to) ?? context.fail(element, `the edge leads to ${to}, which is not in this sentence`);
    // In the TIGER corpus an edge stands in the parent, but a secondary edge stands in the child.
    if (element.name === 'edge') {
      if (target.parent !== undefined) context.fail(element, `${to} has two parents`);
      Object.assign(target, { parent: from.name, edge: label });
    } else if (target.word === undefined) from.secondary.push({ edge: label ?? '--', parent: to });
    else if (from.word === undefined) target.secondary.push({ edge: label ?? '--', parent: from.name as string });
  }
  const all = [...nodes.values()];
  const root = all.find((node) => node.word === undefined && !node.parent && ROOT_LABELS.has(node.label ?? ''));
  const below = all.filter((node) => node !== root);
  return { id: optional(elements[0], 'id', 'xml:id'), ...linkNodes(below, root?.name ?? '', context) };
}
