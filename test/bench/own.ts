// What a user's functions cost: minDeg and maxDeg as a user would write them, and a probe.
import assert from "node:assert/strict";
import { maximumClique, randomGraph } from "../../dist";
import { figure, geometricMean, heading, row, target } from "./common";
import { studySuite } from "./study";

const WRITTEN = {
  min: (P) => P.least((v) => P.degree(v)),
  max: (P) => P.greatest((v) => P.degree(v)),
};

/** The quickest run of each, taking turns for about a second. */
function inTurns(graph, ...settings) {
  let quickest = settings.map((options) => maximumClique(graph, options));
  for (let spent = quickest[1].seconds; spent < 1; spent += quickest[1].seconds) {
    const next = settings.map((options) => maximumClique(graph, options));
    quickest = quickest.map((run, i) => (next[i].seconds < run.seconds ? next[i] : run));
  }
  return quickest;
}

function probe() {
  for (const value of ["P.edgeCount", "P.need", "P.colours()", "P.random()", "P.clique.length"])
    maximumClique(randomGraph(80, 0.7), { probes: { other: new Function("P", `return ${value}`) } });
  const probes = { left: (P) => P.size };
  const ratios = [];
  heading("A probe that reads P.size", "graph", "heuristic", "unprobed (s)", "probed (s)", "ratio");
  for (const graph of studySuite()) {
    for (const algorithm of ["min", "max"]) {
      const [plain, probed] = inTurns(graph, { algorithm }, { algorithm, probes });
      const calls = probed.probes.left.reduce((sum, { count }) => sum + count, 0);
      assert.deepEqual([probed.nodes, calls, probed.checks], [plain.nodes, plain.nodes, plain.checks]);
      ratios.push(probed.seconds / plain.seconds);
      row(graph.name, algorithm, plain.seconds, probed.seconds, ratios.at(-1));
    }
  }
  target(`Geometric mean ratio ${figure(geometricMean(ratios))}, at most 1.3`, geometricMean(ratios) <= 1.3);
  console.log(`Greatest ratio: ${figure(Math.max(...ratios))}`);
}

export function own() {
  // A notebook has tried other functions before, so V8 must not find these the only ones.
  for (const score of ["P.random()", "graph.degree(v)", "P.edgesAmongNeighbours(v)", "v % 7"]) {
    for (const pick of ["least", "greatest"])
      maximumClique(randomGraph(80, 0.7), { select: new Function("P", "graph", `return P.${pick}((v) => ${score})`) });
  }
  const ratios = [];
  heading(
    "A user's function against the built-in heuristic",
    "graph",
    "heuristic",
    "built in (s)",
    "function (s)",
    "ratio",
  );
  for (const graph of studySuite()) {
    for (const [algorithm, select] of Object.entries(WRITTEN)) {
      const [builtIn, written] = inTurns(graph, { algorithm }, { select });
      assert.deepEqual(
        [written.clique, written.nodes, written.checks],
        [builtIn.clique, builtIn.nodes, builtIn.checks],
      );
      ratios.push(written.seconds / builtIn.seconds);
      row(graph.name, algorithm, builtIn.seconds, written.seconds, ratios.at(-1));
    }
  }
  target(`Geometric mean ratio ${figure(geometricMean(ratios))}, at most 4 (aim: 2)`, geometricMean(ratios) <= 4);
  target(`Greatest ratio ${figure(Math.max(...ratios))}, under 3`, Math.max(...ratios) < 3);
  probe();
}
