import type { Graph } from "../../graph/graph";
import { Search } from "../../solver/search";
import { bestSearch } from "../best";
import type { SolveOptions } from "../types";
import { reduce } from "./reduce";

/** Below this density few vertices can be decided beforehand. */
const REDUCE_FROM = 0.95;

/** `best` by the graph's weights. A very dense graph is reduced first, and `search` then mirrors the search of the rest. */
export function heaviestSearch(graph: Graph, search: Search, options: SolveOptions, reduceFrom = REDUCE_FROM): void {
  if (!(graph.density >= reduceFrom)) return bestSearch(graph, search, options);
  const { part, gained, lift } = reduce(graph);
  const mirror = (): void => {
    search.nodes = inner.nodes;
    search.ceiling = gained + inner.ceiling;
    if (gained + inner.bestWeight > search.bestWeight) search.offer(lift(inner.best));
  };
  const inner = new Search({
    weights: part.weights,
    nodeLimit: search.nodeLimit,
    onPoll: mirror,
    aborted: () => search.poll(),
  });
  inner.bestWeight = Math.max(search.bestWeight - gained, 0);
  search.forecast = () => {
    const forecast = inner.forecast?.();
    mirror();
    return forecast;
  };
  bestSearch(part, inner, options);
  mirror();
  search.stopped = inner.stopped;
}
