// The study's search in two builds, graph by graph.
import { isDeepStrictEqual } from "node:util";
import { figure, geometricMean, heading, row, target } from "./common";
import { studySuite } from "./study";

/** Compares the quickest runs of the builds, which take turns on fresh random graphs and relabelled benchmarks. */
export function studyBuilds(labs, seed) {
  const suites = labs.map((lab) => studySuite(lab, seed));
  // Each build has its own functions, so that V8 compiles them for that build alone.
  const written = labs.map(() => ({
    min: new Function("P", "return P.least((v) => P.degree(v))"),
    max: new Function("P", "return P.greatest((v) => P.degree(v))"),
  }));
  const gains = [];
  let agree = true;
  heading("Speed-up over the other build", "graph", "MCmin", "MCmax", "MCmin as a function", "MCmax as a function");
  suites[0].forEach(({ name }, i) => {
    const settings = [
      ...["min", "max"].map((algorithm) => () => ({ algorithm })),
      ...["min", "max"].map((algorithm) => (build) => ({ select: written[build][algorithm] })),
    ];
    const ratios = settings.map((options) => {
      const quickest = [Infinity, Infinity];
      for (let round = 0, spent = 0; round < 2 || spent < 0.4; round++) {
        const runs = labs.map((lab, b) => lab.maximumClique(suites[b][i], { ...options(b), nodeLimit: 20_000 }));
        runs.forEach(({ seconds }, b) => (quickest[b] = Math.min(quickest[b], seconds)));
        agree &&= isDeepStrictEqual(...runs.map(({ clique, nodes, checks }) => [clique, nodes, checks]));
        spent += runs[0].seconds + runs[1].seconds;
      }
      return quickest[1] / quickest[0];
    });
    gains.push({ random: name.startsWith("G("), ratios });
    row(name, ...ratios);
  });
  for (const [kind, random] of Object.entries({ random: true, DIMACS: false })) {
    const mean = (from) =>
      geometricMean(gains.flatMap((g) => (g.random === random ? g.ratios.slice(from, from + 2) : [])));
    console.log(
      `\nGeometric mean on ${kind} graphs: ${figure(mean(0))} built in, and ${figure(mean(2))} as a function.`,
    );
  }
  target("The same answers and counts", agree);
}
