import seedrandom from "seedrandom";
import { requireInteger, requireProbability, seedText } from "../base/checks";
import { requireWithinLimit } from "../base/limits";
import { EdgeBuffer } from "./edge-buffer";
import { Graph, type GraphDetails } from "./graph";

/** The largest n for generators that look at every pair. */
export const MAX_PAIRWISE_VERTICES = 100_000;

/**
 * Returns the graph on 0 to n - 1 whose edges `adjacent` accepts. It is called for each u < v, in lexicographic order.
 */
export function graphFromRule(n: number, adjacent: (u: number, v: number) => boolean, details?: GraphDetails): Graph {
  requireInteger("n", n, 0, MAX_PAIRWISE_VERTICES);
  const edges = new EdgeBuffer();
  for (let u = 0; u < n; u++) {
    for (let v = u + 1; v < n; v++) if (adjacent(u, v)) edges.add(u, v);
  }
  return new Graph(edges.toAdjacency(n), details);
}

/**
 * Returns an Erdős–Rényi random graph G(n, p) on the vertices 0 to n - 1, in which each pair is an edge with
 * probability p. A seed gives the same graph in every release:
 * each pair, in lexicographic order, takes one number from `seedrandom(String(seed))`.
 *
 * @example
 * ```ts
 * const graph = randomGraph(100, 0.9, "lecture 3");
 * graph.vertexCount; // => 100
 * graph.fingerprint() === randomGraph(100, 0.9, "lecture 3").fingerprint(); // => true
 * ```
 */
export function randomGraph(n: number, p: number, seed: string | number = 1): Graph {
  requireInteger("n", n, 0, MAX_PAIRWISE_VERTICES);
  requireProbability("p", p);
  requireWithinLimit("edges", Math.round((p * n * (n - 1)) / 2));
  const random = seedrandom(seedText(seed));
  return graphFromRule(n, () => random() < p, { name: `G(${n}, ${p})` });
}
