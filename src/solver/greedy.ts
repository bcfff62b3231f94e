import type { Graph } from "../graph/graph";

/** A maximal clique, as positions: keep adding the candidate with the most neighbours among the candidates. */
export function greedyClique(graph: Graph): number[] {
  const { offsets, targets } = graph;
  let candidates = Array.from({ length: graph.vertexCount }, (_, v) => v);
  const degree = Int32Array.from(candidates, (v) => graph.degree(v));
  const clique: number[] = [];
  while (candidates.length > 0) {
    const chosen = candidates.reduce((top, v) => (degree[v] > degree[top] ? v : top));
    clique.push(chosen);
    candidates = candidates.filter((v) => {
      if (graph.adjacent(chosen, v)) return true;
      for (let i = offsets[v]; i < offsets[v + 1]; i++) degree[targets[i]]--;
      return false;
    });
  }
  return clique;
}
