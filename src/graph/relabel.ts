import seedrandom from "seedrandom";
import { EdgeBuffer } from "./edge-buffer";
import { Graph } from "./graph";

/**
 * The same graph with its vertices in a random order, which changes how every tie falls. Each keeps its label and weight.
 * A seed gives the same order in every release.
 *
 * @example maximumClique(relabel(graph, 7), { algorithm: "min" }).nodes
 */
export function relabel(graph: Graph, seed: string | number = 1): Graph {
  const random = seedrandom(String(seed));
  const newPosition = new Int32Array(graph.vertexCount);
  for (let v = 0; v < graph.vertexCount; v++) {
    const other = Math.floor(random() * (v + 1));
    newPosition[v] = newPosition[other];
    newPosition[other] = v;
  }
  const labels = new Array(graph.vertexCount).fill(0);
  const edges = new EdgeBuffer();
  newPosition.forEach((position, u) => {
    labels[position] = graph.label(u);
    for (const v of graph.neighbours(u)) if (u < v) edges.add(position, newPosition[v]);
  });
  const weights = graph.weights?.slice();
  if (weights) graph.weights?.forEach((weight, v) => (weights[newPosition[v]] = weight));
  return new Graph(edges.toAdjacency(graph.vertexCount), { ...graph.details, labels, weights });
}
