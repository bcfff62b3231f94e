// Extra tests, against reference material that the project may not carry.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { complement, findClique, loadGraph, maximumClique, readGraph } from "../../dist";
import { needsShared, readTsv, SHARED } from "../support/files";

const load = (...path) => readGraph(join(SHARED, "graphs", ...path));

for (const engine of ["kernel", "plain"]) {
  test(`the ${engine} engine gives the expected answers, nodes and checks`, needsShared, () => {
    // The plain engine takes minutes on the hardest rows. Set CLIQUELAB_SLOW_TESTS to run them too.
    const feasible = ({ checks }) => engine === "kernel" || process.env.CLIQUELAB_SLOW_TESTS || checks < 5e6;
    for (const { file, heuristic, k, answer, nodes, checks } of readTsv("expected-counts.tsv").filter(feasible)) {
      const options = { algorithm: heuristic, engine };
      const result = k === "0" ? maximumClique(load(file), options) : findClique(load(file), Number(k), options);
      assert.deepEqual(
        [k === "0" ? result.size : result.status, result.nodes, result.checks].map(String),
        [answer, nodes, checks],
        `${file} ${heuristic} ${k}`,
      );
    }
  });
}

for (const engine of ["kernel", "plain"]) {
  test(`the ${engine} engine gives the expected counts for each bound, filter and recheck`, needsShared, () => {
    process.env.CLIQUELAB_GRAPHS = join(SHARED, "graphs");
    const feasible = ({ checks }) => engine === "kernel" || process.env.CLIQUELAB_SLOW_TESTS || checks < 2e6;
    for (const { graph, heuristic, bound, filter, recheck, ...expected } of readTsv("expected-variants.tsv").filter(
      feasible,
    )) {
      const options = { algorithm: heuristic, engine, bound, filter: filter === "true", recheck: recheck === "true" };
      const { size, nodes, checks, checksToBest } = maximumClique(loadGraph(graph), options);
      assert.deepEqual(
        [size, nodes, checks, checksToBest].map(String),
        Object.values(expected),
        JSON.stringify([graph, options]),
      );
    }
  });
}

test("complements give the published independent sets", needsShared, () => {
  const sizes = ["1dc_64", "1dc_128", "2dc_128", "1zc_128"].map(
    (name) => maximumClique(complement(load("extra", `sloane_${name}.mis`))).size,
  );
  assert.deepEqual(sizes, [10, 16, 5, 18]);
});

test("the study's ω for celegens is that of a truncated read", needsShared, () => {
  const lines = readFileSync(join(SHARED, "graphs/real/marknewman-celegens"), "utf8").split("\n");
  assert.equal(maximumClique(readGraph(lines.slice(0, 2 + 2 * 1248).join("\n"))).size, 5);
});
