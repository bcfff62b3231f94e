// The study's search beside the same algorithm in native C++.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../../dist";
import { scratch } from "../support/files";
import { figure, geometricMean, heading, locate, quickest, row, target } from "./common";

const RANDOM = [
  [100, 0.9],
  [100, 0.94],
  [150, 0.8],
];
const DIMACS = [
  "brock200_4",
  "sanr200_0.7",
  "san200_0.7_2",
  "hamming8-2",
  "hamming8-4",
  "p_hat300-2",
  "san400_0.5_1",
  "sanr400_0.5",
  "c-fat500-10",
  "p_hat500-1",
  "p_hat700-1",
  "p_hat1000-1",
];

function runBaseline(folder, graph, algorithm) {
  const words = Math.ceil(graph.vertexCount / 64);
  const program = join(folder, `baseline${words}`);
  if (!existsSync(program)) {
    execFileSync(process.env.CXX ?? "g++", [
      "-std=c++17",
      "-O3",
      "-march=native",
      `-DWORDS=${words}`,
      join(__dirname, "baseline.cpp"),
      "-o",
      program,
    ]);
  }
  const [size, nodes, checks, seconds] = execFileSync(program, [join(folder, "graph.clq"), algorithm, "0"], {
    encoding: "utf8",
  })
    .split(" ")
    .map(Number);
  return { size, nodes, checks, seconds };
}

/** With a seed, the random graphs come from it, and the benchmark graphs get a random vertex order. */
export const studySuite = (lab = library, seed = undefined) => [
  ...RANDOM.map(([n, p]) => lab.randomGraph(n, p, seed)),
  ...locate(DIMACS)
    .map(({ source }) => lab.loadGraph(source))
    .map((graph) => (seed === undefined ? graph : lab.relabel(graph, seed))),
];

export function study() {
  const folder = scratch();
  const results = [];
  heading(
    "The study's search against the native baseline",
    "graph",
    "heuristic",
    "nodes",
    "baseline (s)",
    "WebAssembly (s)",
    "speed-up",
  );
  for (const graph of studySuite()) {
    writeFileSync(join(folder, "graph.clq"), library.toDimacs(graph));
    for (const algorithm of ["min", "max"]) {
      const native = quickest(() => runBaseline(folder, graph, algorithm));
      const ours = quickest(() => library.maximumClique(graph, { algorithm }));
      assert.deepEqual([ours.size, ours.nodes, ours.checks], [native.size, native.nodes, native.checks]);
      results.push({ native: native.seconds, ratio: native.seconds / ours.seconds });
      row(graph.name, algorithm, ours.nodes, native.seconds, ours.seconds, results.at(-1).ratio);
    }
  }
  const mean = geometricMean(results.map(({ ratio }) => ratio));
  const least = Math.min(...results.filter(({ native }) => native > 0.1).map(({ ratio }) => ratio));
  target(`Geometric mean speed-up ${figure(mean)}, at least 2 (aim: 4)`, mean >= 2);
  target(`Least speed-up on runs over 0.1 s ${figure(least)}, at least 1`, least >= 1);
}
