/** A directed graph: the targets of each node's edges. */
export type Edges = readonly (readonly number[])[];

/** The strongly connected components, each after all that it reaches (Tarjan's algorithm, with no recursion). */
export function stronglyConnected(edges: Edges): { components: number[][]; componentOf: Int32Array } {
  const components: number[][] = [];
  const componentOf = new Int32Array(edges.length).fill(-1);
  // A visited node's place on `open`, counted from 1, and the lowest place that it reaches.
  const place = new Int32Array(edges.length);
  const lowest = new Int32Array(edges.length);
  const nextEdge = new Int32Array(edges.length);
  const open: number[] = [];
  const path: number[] = [];
  for (let root = 0; root < edges.length; root++) {
    if (place[root] === 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (place[node] === 0) lowest[node] = place[node] = open.push(node);
      if (nextEdge[node] < edges[node].length) {
        const target = edges[node][nextEdge[node]];
        if (place[target] === 0) {
          path.push(target);
          continue;
        }
        if (componentOf[target] < 0) lowest[node] = Math.min(lowest[node], lowest[target]);
        nextEdge[node]++;
        continue;
      }
      path.pop();
      if (lowest[node] < place[node]) continue;
      const members = open.splice(place[node] - 1);
      for (const member of members) componentOf[member] = components.length;
      components.push(members);
    }
  }
  return { components, componentOf };
}
