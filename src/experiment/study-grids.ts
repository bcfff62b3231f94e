import type { ModelName } from "../graph/models";
import { type Grid, range } from "./grid";
import { TABLE_1, TABLE_2 } from "./published";

const samples = 100;
/** The tests behind the verdicts were designed on seed 1, so the published results use another. */
const seed = 2;
const timeLimit = 60;
const dimacs = TABLE_1.map(({ graph }) => graph);
const real = TABLE_2.map(({ graph }) => graph);
const n = range(100, 150, 10);
const start = ["none", "greedy", "perfect"] as const;
const shuffled = { relabel: true, samples: 5, seed };
const checkLimit = 1e9;

function finishedIn(seconds: number): string[] {
  return TABLE_1.filter(({ minSeconds }) => minSeconds !== null && minSeconds < seconds).map(({ graph }) => graph);
}
const earlierAlgorithms = [
  "carraghan-pardalos",
  "pardalos-rodgers",
  "wood",
  "ostergard",
  "fahle",
  "regin",
  "mcq",
] as const;
const colouringAlgorithms = ["mcq", "mcr", "mcsa", "mcs", "min", "best"] as const;
const related = { n: 100, samples: 20, seed: "related" };

/** One grid for each density of notebook 16. Its `sizes` make the models equally hard for a random choice of vertex. */
function atEachDensity(model: ModelName, sizes: number[], at?: (p: number) => Grid["parameters"]): Grid[] {
  const shared = { model, start: ["none", "perfect"], samples: 25, seed: "other models", checkLimit } as const;
  return range(0.1, 0.9, 0.2).map((p, i) => ({ ...shared, n: [80, sizes[i]], p, parameters: at?.(p) }));
}

/** The notebooks' sweeps at their full size, for `cliquelab sweep NAME`. A test checks that the store has them all. */
export const EXPERIMENTS: Record<string, Grid[]> = {
  "fig1-3": [{ n: 100, p: 0.9, k: range(10, 40), samples, seed }],
  fig4: [
    { n, p: [0.8, 0.9], k: range(10, 50), heuristic: "min", samples, seed },
    { n, p: 0.8, k: range(10, 50), heuristic: "max", samples },
  ],
  "effort-map": [{ n: 100, p: range(0.4, 0.95, 0.025), k: range(2, 50), heuristic: "min", samples: 10, seed }],
  fig5: [{ n: 100, p: range(0.65, 0.9, 0.05), k: range(1, 40), samples, seed }],
  fig6: [{ n: 100, p: range(0.01, 0.99, 0.01), samples, seed }],
  "fig7-8": [{ n: 100, p: 0.9, trace: true, start: ["none", "perfect"], samples, seed }],
  table1: [
    { graphs: dimacs, heuristic: ["min", "max"], timeLimit: 300 },
    { graphs: dimacs, heuristic: "best", timeLimit },
  ],
  table2: [{ graphs: real, heuristic: ["min", "max", "best"] }],
  "related-work": [
    { ...related, n: range(40, 100, 20), p: 0.7, heuristic: earlierAlgorithms },
    { ...related, p: range(0.5, 0.9, 0.1), heuristic: colouringAlgorithms },
    { ...related, p: 0.8, heuristic: "min", bound: "size", filter: [false, true] },
    { ...related, p: 0.8, heuristic: "min", bound: "greedy" },
    { ...related, p: 0.8, heuristic: "min", recheck: true },
    { ...related, p: 0.8, heuristic: "max" },
  ],
  "greedy-start": [
    { n: 100, p: range(0.1, 0.9, 0.1), heuristic: "min", start, samples, seed: "starts 2" },
    { graphs: finishedIn(1000), heuristic: "min", start, timeLimit },
    { n: 100, p: 0.9, heuristic: "min", start: ["greedy", "perfect"], nodeLimit: 1, samples, seed: "starts 2" },
    { graphs: dimacs, heuristic: "min", start: "greedy", nodeLimit: 1 },
    { graphs: real, heuristic: "min", start },
  ],
  crossover: [{ n: [25, 35, 50, 70, 100, 140, 200], p: [0.5, 0.7, 0.9], heuristic: "best", samples, seed }],
  // The verdicts need these besides the sweeps of the figures.
  verdicts: [
    { graphs: real, ...shuffled },
    { graphs: dimacs, ...shuffled, checkLimit },
    { graphs: real, ...shuffled, heuristic: "min", start: "greedy" },
    { graphs: finishedIn(60), ...shuffled, checkLimit, heuristic: "min", start: "greedy" },
    { n: 100, p: 0.9, heuristic: "min", start: "greedy", samples, seed },
    { n: 100, p: 0.9, k: range(29, 35), samples: 1000, seed: "settling proofs" },
  ],
  "other-models": [
    ...atEachDensity("gnp", [1400, 490, 230, 125, 85]),
    ...atEachDensity("p-hat", [1300, 420, 220, 135, 95]),
    ...atEachDensity("planted", [1550, 660, 325, 180, 110], (p) => ({ cliqueSize: Math.round(10 + 30 * p) })),
    ...atEachDensity("rb", [600, 550, 450, 310, 105], () => ({ domainSize: 5 })),
    ...atEachDensity("blocks", [1200, 480, 245, 125, 85], (p) => ({
      blocks: 4,
      pIn: Math.round(100 * Math.sqrt(p)) / 100,
    })),
    ...atEachDensity("small-world", [930, 340, 210, 145, 85]),
    ...atEachDensity("geometric", [980, 350, 200, 145, 125], () => ({ dimensions: 8 })),
    ...atEachDensity("geometric", [1250, 450, 270, 180, 135]),
    ...atEachDensity("preferential-attachment", [1350, 510, 290, 200, 135]),
  ],
};
