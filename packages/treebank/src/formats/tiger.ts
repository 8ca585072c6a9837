import { SaxesParser } from 'saxes';
import { ROOT_LABELS } from '../sentence.js';
import { linkNodes, type NamedNode, type ReaderContext, unlessBlank } from './reader.js';

interface Edge {
  readonly from: NamedNode;
  readonly to: string;
  readonly label?: string;
  readonly secondary: boolean;
  readonly line: number;
}

interface Graph {
  readonly id?: string;
  readonly line: number;
  readonly nodes: Map<string, NamedNode>;
  readonly edges: Edge[];
}

function finish({ id, line, nodes, edges }: Graph, context: ReaderContext): void {
  for (const { from, to, label, secondary, line } of edges) {
    const target = nodes.get(to) ?? context.fail(line, `the edge leads to ${to}, which is not in this sentence`);
    // In the TIGER corpus an edge stands in the parent, but a secondary edge stands in the child.
    if (!secondary) {
      if (target.parent !== undefined) context.fail(line, `${to} has two parents`);
      Object.assign(target, { parent: from.name, edge: label });
    } else if (target.word === undefined) from.secondary.push({ edge: label ?? '--', parent: to });
    else if (from.word === undefined) target.secondary.push({ edge: label ?? '--', parent: from.name as string });
  }
  const all = [...nodes.values()];
  const root = all.find((node) => node.word === undefined && !node.parent && ROOT_LABELS.has(node.label ?? ''));
  const below = all.filter((node) => node !== root);
  context.emit({ id, ...linkNodes(below, root?.name ?? '', context) }, line);
}

/** TIGER-XML. It is pushed text in pieces of any size, since a whole corpus may be on one line. */
export function tigerReader(context: ReaderContext): { write(text: string): void; end(): void } {
  const parser = new SaxesParser();
  let graph: Graph | undefined;
  let current: NamedNode | undefined;
  let skippedLines = 0;
  let started = false;
  let hasNodes = false;
  const here = (): number => parser.line + skippedLines;
  parser.on('error', (error) => context.fail(here(), `bad XML: ${error.message.replace(/^\d+:\d+: /, '')}`));
  parser.on('opentag', ({ name, attributes }) => {
    const line = here();
    const optional = (key: string): string | undefined => attributes[key]?.normalize('NFC');
    const required = (key: string): string => optional(key) || context.fail(line, `<${name}> has no ${key} attribute`);
    if (name === 's') graph = { id: optional('id'), line, nodes: new Map(), edges: [] };
    else if (name === 'subcorpus' && attributes.external) {
      context.fail(line, `the subcorpus is in another file: read ${attributes.external} itself`);
    } else if (graph && (name === 't' || name === 'nt')) {
      const id = required('id');
      if (graph.nodes.has(id)) context.fail(line, `the id ${id} is used twice`);
      current = {
        line,
        name: id,
        word: name === 't' ? required('word') : undefined,
        label: name === 't' ? unlessBlank(optional('pos')) : required('cat'),
        lemma: unlessBlank(optional('lemma')),
        morphology: unlessBlank(optional('morph')),
        secondary: [],
      };
      graph.nodes.set(id, current);
      hasNodes = true;
    } else if (graph && current && (name === 'edge' || name === 'secedge')) {
      const label = unlessBlank(optional('label'));
      graph.edges.push({ from: current, to: required('idref'), label, secondary: name === 'secedge', line });
    }
  });
  parser.on('closetag', ({ name }) => {
    if (name === 't' || name === 'nt') current = undefined;
    if (name !== 's' || !graph) return;
    finish(graph, context);
    graph = undefined;
  });
  return {
    write(text) {
      // XML allows nothing before its declaration, but a pasted file often has a blank line there.
      const kept = started ? text : text.trimStart();
      skippedLines += text.slice(0, text.length - kept.length).split('\n').length - 1;
      started ||= kept !== '';
      parser.write(kept);
    },
    end() {
      parser.close();
      if (!hasNodes) context.fail(1, 'this XML is not TIGER-XML: it has no <s> with <t> elements');
    },
  };
}
