import seedrandom from "seedrandom";
import { requireChoice, requireInteger, requireKnownKeys, requireProbability, seedText } from "../base/checks";
import type { Graph } from "./graph";
import { graphFromRule } from "./random";

/** The options of `modelRbGraph`. */
export interface ModelRbOptions {
  /** The number of values that each variable can take. Default: n^0.8, rounded. */
  values?: number;
  /** The share of its pairs of values that a constraint forbids. Default 0.25. */
  tightness?: number;
  /**
   * The number of constraints. Default: that of the phase transition, n ln(values) / -ln(1 - tightness), where the
   * default for `values` is not rounded.
   */
  constraints?: number;
  /** Whether a solution is hidden in it, so that the clique number is n. Default true. */
  planted?: boolean;
}

export const MAX_RB_VERTICES = 20_000;
export const MAX_RB_CONSTRAINTS = 1e6;
export const DEFAULT_TIGHTNESS = 0.25;

/**
 * Returns a random constraint satisfaction problem of Xu and Li's Model RB, as a graph. There is a vertex, numbered
 * from 1, for each value of each of the n variables, and an edge between each two compatible values of different
 * variables. The solutions are the cliques of n vertices. The defaults are those of the BHOSLIB benchmarks, so
 * `modelRbGraph(30)` is like frb30-15. A seed gives the same graph in every release.
 *
 * @example
 * ```ts
 * maximumClique(modelRbGraph(10, 7)).size; // => 10
 * ```
 */
export function modelRbGraph(n: number, seed: string | number = 1, options: ModelRbOptions = {}): Graph {
  requireKnownKeys("option", options, ["values", "tightness", "constraints", "planted"]);
  requireInteger("n", n, 2, MAX_RB_VERTICES);
  const { values = Math.round(n ** 0.8), tightness = DEFAULT_TIGHTNESS, planted = true } = options;
  requireInteger("values", values, 1, Math.floor(MAX_RB_VERTICES / n));
  requireProbability("tightness", tightness);
  requireChoice("planted", planted, [true, false]);
  const critical = (n * Math.log(options.values ?? n ** 0.8)) / -Math.log(1 - tightness);
  const { constraints = tightness > 0 ? Math.round(critical) : 0 } = options;
  requireInteger("constraints", constraints, 0, MAX_RB_CONSTRAINTS);

  const random = seedrandom(`model RB ${seedText(seed)}`);
  const below = (count: number): number => Math.floor(random() * count);
  const solution = Array.from({ length: n }, () => below(values));
  const size = n * values;
  const forbidden = new Uint8Array(size * size);
  for (let constraint = 0; constraint < constraints; constraint++) {
    const x = below(n);
    const y = (x + 1 + below(n - 1)) % n;
    const pairs = [...Array(values * values).keys()];
    if (planted) pairs.splice(solution[x] * values + solution[y], 1);
    for (let left = Math.min(Math.round(tightness * values * values), pairs.length); left > 0; left--) {
      const at = below(pairs.length);
      const [u, v] = [x * values + Math.floor(pairs[at] / values), y * values + (pairs[at] % values)];
      forbidden[Math.min(u, v) * size + Math.max(u, v)] = 1;
      pairs[at] = pairs[pairs.length - 1];
      pairs.pop();
    }
  }
  const adjacent = (u: number, v: number): boolean =>
    Math.floor(u / values) !== Math.floor(v / values) && !forbidden[u * size + v];
  return graphFromRule(size, adjacent, { name: `rb${n}-${values}`, labels: 1 });
}
