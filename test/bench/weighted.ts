// The heaviest clique beside other solvers.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { randomGraph, readGraph, relabel } from "../../dist";
import { readTsv } from "../support/files";
import { toWeightedDimacs, variedWeights } from "../support/weights";
import { figure, files, freshSeed, geometricMean, heading, quickest, row, solveCold, target, written } from "./common";
import { geometric, powerLaw } from "./networks";
import { runPeer } from "./peers";

/** Every `FAMILY-NAME.wclq` among the graphs, with its optimum if an index.tsv beside it has one. */
function instances() {
  return files
    .filter((path) => /\.wclq(\.gz)?$/.test(path))
    .sort()
    .map((path) => {
      const index = join(dirname(path), "index.tsv");
      const entry = existsSync(index) ? readTsv(index).find(({ file }) => file === basename(path)) : undefined;
      const name = basename(path).replace(/\.wclq.*/, "");
      return {
        name,
        family: name.split("-")[0],
        optimum: Number(entry?.optimum),
        make: () => readGraph(path, { weighted: true }),
      };
    });
}

async function race(title, graphs, peers, cap) {
  const solvers = ["best", ...peers.map(({ name }) => name)];
  const runs = [];
  heading(`${title}: seconds on one thread, capped at ${cap}`, "graph", "weight", ...solvers);
  for (const { name, family, optimum, make } of graphs) {
    const file = written(make(), toWeightedDimacs);
    const ours = quickest(() => solveCold(file, "--weighted", "--threads", "1", "--time-limit", String(cap)));
    const seconds = { best: ours.status === "optimal" ? ours.seconds : Infinity };
    const agrees = (weight) => ours.weight <= weight && weight <= ours.upperBound;
    if (optimum) assert.ok(agrees(optimum), `${name} has the optimum ${optimum}, and we give ${ours.weight}`);
    for (const peer of peers) {
      const theirs = await runPeer(peer, file, cap);
      if (theirs.size)
        assert.ok(agrees(theirs.size), `${peer.name} gives ${theirs.size} on ${name}, and we give ${ours.weight}`);
      seconds[peer.name] = theirs.seconds;
    }
    runs.push({ family, seconds });
    row(
      name,
      `${seconds.best < Infinity ? "" : "≥ "}${ours.weight}`,
      ...solvers.map((each) => (seconds[each] < Infinity ? seconds[each] : "–")),
    );
  }
  const mean = (some, solver) =>
    geometricMean(some.map(({ seconds }) => (seconds[solver] < Infinity ? seconds[solver] : 2 * cap)));
  for (const family of [...new Set(runs.map((run) => run.family)), "all"]) {
    const some = runs.filter((run) => [run.family, "all"].includes(family));
    row(`geometric mean: ${family}`, "", ...solvers.map((solver) => mean(some, solver)));
  }
  if (!solvers.includes("TSM-MWC") || runs.length === 0) return;
  const ratio = mean(runs, "TSM-MWC") / mean(runs, "best");
  target(`${figure(ratio)} times as fast as TSM-MWC, at least 1`, ratio >= 1);
  target(
    "Every graph solved that TSM-MWC solves",
    runs.every(({ seconds }) => seconds["TSM-MWC"] === Infinity || seconds.best < Infinity),
  );
}

export async function weighted({ weightedPeer = [], cap, shuffle }) {
  const seed = shuffle && freshSeed();
  const graphs = instances().map((each) => (shuffle ? { ...each, make: () => relabel(each.make(), seed) } : each));
  await race("Weighted benchmarks", graphs, weightedPeer, cap);
}

export async function weightedRandom({ weightedPeer = [], cap }) {
  const seed = freshSeed();
  const generated = (family, makers) =>
    Object.entries(makers).map(([name, make]) => ({
      name,
      family,
      make() {
        const graph = make();
        return graph.with({ weights: variedWeights(6 * seed, graph.vertexCount) });
      },
    }));
  const sizes = [
    [2000, 0.2],
    [600, 0.5],
    [300, 0.7],
    [200, 0.9],
    [200, 0.95],
  ];
  const dense = generated(
    "dense",
    Object.fromEntries(sizes.map(([n, p]) => [`G(${n}, ${p})`, () => randomGraph(n, p, seed)])),
  );
  const sparse = generated("sparse", {
    "power law, 0.35 million edges": () => powerLaw(70_000, 350_000, seed),
    "power law, 5 million": () => powerLaw(500_000, 5_000_000, seed),
    "geometric, 0.35 million": () => geometric(50_000, 0.0095, seed),
    "geometric, 5 million": () => geometric(300_000, 0.006, seed),
  });
  await race("Random graphs with weights from 1 to 200", dense, weightedPeer, cap);
  // The other peers need a matrix.
  await race(
    "Large sparse ones",
    sparse,
    weightedPeer.filter(({ name }) => name === "TSM-MWC"),
    cap,
  );
}
