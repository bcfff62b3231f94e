// Weights beside Debian's cliquer, on threads, and through the command.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { maximumClique, randomGraph, readGraph, relabel } from "../../dist";
import { cli, startCli, succeed, until } from "../support/command";
import { needsShared, readTsv, scratch, SHARED } from "../support/files";
import { upTo, variedGraph } from "../support/graphs";
import { structuredGraph } from "../support/structure";
import { assertWeighs, toWeightedDimacs, variedWeights } from "../support/weights";

test("cliquer finds the same weight", async () => {
  const file = join(scratch(), "graph.clq");
  for (const seed of upTo(300)) {
    const graph = [variedGraph(seed, 48), structuredGraph(seed, 90), randomGraph(100 + seed, 0.45, seed)][
      Math.floor(seed / 6) % 3
    ];
    // Its weights are 32-bit integers.
    const weights = variedWeights(seed, graph.vertexCount).map((weight) => weight % 9_999_991 || 1);
    writeFileSync(file, toWeightedDimacs(graph, weights));
    const theirs = Number(/weight=(\d+)/.exec(await succeed("cliquer", ["-q", "-q", file]))[1]);
    const ours = maximumClique(graph, { weights, localSearch: seed % 5 === 0 });
    assertWeighs(graph, weights, ours, theirs, `seed ${seed}`);
  }
});

test("the weighted benchmarks have their indexed optima, in another vertex order", needsShared, () => {
  for (const { file, optimum } of readTsv("graphs/weighted/index.tsv")) {
    const graph = relabel(readGraph(join(SHARED, "graphs/weighted", file), { weighted: true }));
    assertWeighs(graph, graph.weights, maximumClique(graph, { weighted: true }), Number(optimum), file);
  }
});

test("the command finds the heaviest independent set of two tables, and names the flag when it is not asked", async () => {
  const folder = scratch();
  const [edges, bids, dimacs] = ["clashes.csv", "bids.csv", "g.clq"].map((name) => join(folder, name));
  writeFileSync(edges, "source,target\nAnn,Bo\nBo,Cy\n");
  writeFileSync(bids, "bidder,lots,price\nAnn,1,2.5\nBo,2,4\nCy,1,2\nDi,1,0.1\n");
  const flags = ["solve", edges, "--complement", "--weights", bids, "--weight-columns", "bidder,price"];
  assert.match(
    (await cli(flags)).stdout,
    /^optimal: the heaviest independent set weighs 4.6 and has 3 vertices\n.*Ann Cy Di/,
  );
  const { weight, upperBound, size } = JSON.parse((await cli([...flags, "--json"])).stdout);
  assert.deepEqual([weight, upperBound, size], [4.6, 4.6, 3]);

  writeFileSync(dimacs, "p edge 3 1\nn 1 1\nn 2 1\ne 1 2\n");
  const unasked = await cli(["solve", dimacs, "--json"]);
  assert.deepEqual([JSON.parse(unasked.stdout).weight, /--weighted/.test(unasked.stderr)], [undefined, true]);
  const refused = await cli(["solve", dimacs, "--weighted"]);
  assert.ok(refused.status > 0 && refused.stderr.includes("vertex 3 has no weight"));
});

test("Ctrl-C gives the heaviest clique so far, with a bound", async () => {
  const [graph, weights] = [randomGraph(700, 0.9), variedWeights(0, 700)];
  const { child, output, ended } = startCli(["solve", "-", "--weighted", "--json"], {
    input: toWeightedDimacs(graph, weights),
  });
  await until("a line of progress", () => /weight \d+, at most \d+/.test(output.stderr));
  child.kill("SIGINT");
  const result = JSON.parse((await ended).stdout);
  assert.ok(result.status === "stopped" && result.upperBound > result.weight);
  assertWeighs(graph.with({ labels: 1 }), weights, result, result.weight);
});
