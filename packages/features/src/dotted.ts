import { grouped } from '@deduce/grammar/internal';
import { formatFeatureProduction, formatValues } from './format.js';
import type { Category, FeatureGrammar, FeatureProduction } from './model.js';
import { END, type NumberedFeatureProduction } from './symbols.js';
import { type Graph, GraphTable } from './unify/graph.js';
import { Signature } from './unify/signature.js';
import { atomConflicts, type Conflict, Unifier } from './unify/unifier.js';

/** How a chart's dotted productions are made. */
export interface Mode {
  /**
   * Whether all the productions that fit a sequence of children go into one item. Each tree then has one derivation,
   * however many productions build its nodes.
   */
  readonly isMerged: boolean;
  /**
   * Which edges keep the children that they have read; the fewer do, the more items are equal. Those of `rivals`,
   * productions that may yet build the same category, decide whether they build one tree or two.
   */
  readonly keeps: 'all' | 'rivals' | 'none';
  /** How many conflicts one unification may pass over. */
  readonly tolerance?: number;
}

/** One production with a dot. Its graph has the left-hand side, any children that it keeps, and those to come. */
export interface Edge {
  readonly id: number;
  readonly production: NumberedFeatureProduction;
  readonly dot: number;
  readonly graph: Graph;
  readonly hasChildren: boolean;
  /** Those that the last move of the dot passed over. */
  readonly conflicts: readonly Conflict[];
}

const NO_CONFLICTS: readonly Conflict[] = [];
const NOTHING: readonly Dotted[] = [];

/** About what a remembered unification takes, and a set of edges with its objects. */
const BYTES_PER_RESULT = 50;
const BYTES_PER_SET = 600;

/** A category that some tokens have. Equal ones are one object. */
export class Found {
  private label: string | undefined;

  constructor(
    private readonly signature: Signature,
    readonly id: number,
    readonly name: number,
    readonly graph: Graph,
  ) {}

  toCategory(): Category {
    return this.signature.decode(this.graph, 1)[0] as Category;
  }

  toString(): string {
    this.label ??= formatValues([this.toCategory()])[0];
    return this.label;
  }
}

/** Edges that have read the same children, and have the same symbol next. Equal sets are one object. */
export class Dotted {
  readonly next: number;
  private results: Map<Found, readonly Dotted[]> | undefined;
  private shifted: readonly Dotted[] | undefined;
  private found: Found | undefined;

  constructor(
    private readonly store: DottedStore,
    readonly id: number,
    readonly edges: readonly Edge[],
    /** Whether another production builds the same category from the same children, but binds them otherwise. */
    private readonly hasRival: boolean,
  ) {
    this.next = nextOf(edges[0]);
  }

  over(child: Found): readonly Dotted[] {
    this.results ??= new Map();
    let result = this.results.get(child);
    if (result === undefined) {
      result = this.store.over(this.edges, child);
      this.results.set(child, result);
    }
    return result;
  }

  overWord(): readonly Dotted[] {
    this.shifted ??= this.store.overWord(this.edges);
    return this.shifted;
  }

  /** Once the dot is at the end, there is only one edge. */
  parent(): Found {
    this.found ??= this.store.categoryOf(this.edges[0], 0);
    return this.found;
  }

  /** The categories of the children as the production has them, if only they tell its node from another. */
  tellingChildren(): Found[] | undefined {
    return this.hasRival ? this.store.childrenOf(this.edges[0]) : undefined;
  }

  toString(): string {
    const texts = this.edges.map((edge) => formatFeatureProduction(this.store.productionOf(edge), '→', edge.dot));
    return [...new Set(texts)].join(' | ');
  }
}

const nextOf = ({ production, dot }: Edge): number => production.symbols[dot] ?? END;

const rootOfNext = ({ production, dot, hasChildren }: Edge): number =>
  1 + (hasChildren ? production.categoriesBefore[dot] : 0);

/** Makes the values of a chart's items as they are needed, and remembers them from one sentence to the next. */
export class DottedStore {
  readonly signature: Signature;
  private readonly unifier = new Unifier();
  private readonly categories = new GraphTable<Found>();
  private readonly edges = new GraphTable<Edge>();
  private readonly sets = new Map<number | string, Dotted>();
  private readonly initials = new Map<readonly NumberedFeatureProduction[], readonly Dotted[]>();
  private resultCount = 0;

  constructor(
    grammar: FeatureGrammar,
    private readonly mode: Mode,
  ) {
    this.signature = new Signature(grammar);
  }

  /** About how much it holds. */
  get bytes(): number {
    return (
      4 * (this.categories.size + this.edges.size) +
      BYTES_PER_RESULT * this.resultCount +
      BYTES_PER_SET * this.sets.size
    );
  }

  /** Some productions with the dot at their start. */
  initial(productions: readonly NumberedFeatureProduction[]): readonly Dotted[] {
    const graphOf = ({ source: { lhs, rhs } }: NumberedFeatureProduction): Graph =>
      this.signature.encode([lhs, ...rhs.filter((symbol) => typeof symbol !== 'string')]);
    const sets =
      this.initials.get(productions) ??
      this.group(
        productions.map((each) =>
          this.intern({ production: each, dot: 0, graph: graphOf(each), hasChildren: true, conflicts: NO_CONFLICTS }),
        ),
      );
    this.initials.set(productions, sets);
    return sets;
  }

  overWord(edges: readonly Edge[]): readonly Dotted[] {
    // A join may ask before it has found that no word fits.
    if (typeof edges[0].production.source.rhs[edges[0].dot] !== 'string') return NOTHING;
    return this.group(edges.map((edge) => this.intern({ ...edge, dot: edge.dot + 1, conflicts: NO_CONFLICTS })));
  }

  over(edges: readonly Edge[], child: Found): readonly Dotted[] {
    const { keeps, tolerance = 0 } = this.mode;
    this.resultCount++;
    const likely = edges.filter((edge) => atomConflicts(edge.graph, rootOfNext(edge), child.graph) <= tolerance);
    const byShape =
      keeps === 'rivals' && likely.length > 1 ? grouped(likely, ({ production }) => production.shape) : undefined;
    const moved: Edge[] = [];
    for (const edge of likely) {
      const { production, dot, graph } = edge;
      const root = rootOfNext(edge);
      const conflicts = this.unifier.unify(graph, root, child.graph, tolerance);
      if (conflicts === undefined) continue;
      const hasChildren = keeps === 'all' || (byShape?.get(production.shape)?.length ?? 0) > 1;
      const values = [graph[0]];
      // The first node comes directly after the values.
      for (let at = hasChildren ? 1 : root + 1; at < graph[0]; at++) values.push(graph[at]);
      moved.push(
        this.intern({ production, dot: dot + 1, graph: this.unifier.copyOut(values), hasChildren, conflicts }),
      );
    }
    return moved.length === 0 ? NOTHING : this.group(moved);
  }

  /** One of the categories that an edge keeps; the first is its left-hand side. */
  categoryOf({ production, graph: whole }: Edge, root: number): Found {
    this.unifier.load(whole);
    const graph = this.unifier.copyOut([whole[root]]);
    return this.categories.intern(graph, (id, copy) => new Found(this.signature, id, production.names[root], copy));
  }

  childrenOf(edge: Edge): Found[] {
    return Array.from({ length: edge.graph[0] - 1 }, (_, at) => this.categoryOf(edge, 1 + at));
  }

  /** An edge's production with its bindings. A child that is forgotten has its name alone. */
  productionOf({ production, dot, graph, hasChildren }: Edge): FeatureProduction {
    const [lhs, ...kept] = this.signature.decode(graph, graph[0]) as Category[];
    const rhs = production.source.rhs.map((symbol, at) => {
      if (typeof symbol === 'string') return symbol;
      return !hasChildren && at < dot ? { name: symbol.name, features: new Map() } : (kept.shift() as Category);
    });
    return { lhs, rhs };
  }

  private intern({ production, dot, graph, hasChildren, conflicts }: Omit<Edge, 'id'>): Edge {
    const isSame = (known: Edge): boolean =>
      known.production === production &&
      known.dot === dot &&
      known.conflicts.length === conflicts.length &&
      (conflicts.length === 0 || JSON.stringify(known.conflicts) === JSON.stringify(conflicts));
    const create = (id: number, copy: Graph): Edge => ({ id, production, dot, graph: copy, hasChildren, conflicts });
    return this.edges.intern(graph, create, isSame, 64 * production.index + dot);
  }

  private group(edges: readonly Edge[]): Dotted[] {
    if (!this.mode.isMerged || edges.length === 1) return edges.map((edge) => this.setOf([edge]));
    return [...grouped(edges, nextOf)].flatMap(([next, set]) => (next === END ? this.finished(set) : this.setOf(set)));
  }

  /** Productions that have become equal by unifying with the same children build one node, so one of them is enough. */
  private finished(edges: readonly Edge[]): Dotted[] {
    if (edges.length === 1) return [this.setOf(edges)];
    return [...grouped(edges, (edge) => this.categoryOf(edge, 0)).values()].flatMap((rivals) => {
      if (rivals.length === 1) return this.setOf(rivals);
      const distinct = grouped(rivals, (edge) =>
        this.childrenOf(edge)
          .map(({ id }) => id)
          .join(),
      );
      return Array.from(distinct.values(), ([edge]) => this.setOf([edge], distinct.size > 1));
    });
  }

  /** Edges are always in the order of their productions. */
  private setOf(edges: readonly Edge[], hasRival = false): Dotted {
    const key = hasRival ? ~edges[0].id : edges.length === 1 ? edges[0].id : edges.map(({ id }) => id).join();
    const set = this.sets.get(key) ?? new Dotted(this, this.sets.size, edges, hasRival);
    this.sets.set(key, set);
    return set;
  }
}
