// Compares this build with another checkout's, through the public API, so that the other may be of any age.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { figure, freshSeed, geometricMean, heading, row, sum, target } from "./common";
import { studyBuilds } from "./study-builds";
import { sweepBuilds } from "./sweep-builds";

/** Each workload gets a fresh graph and runs on both builds, again and again for this long. */
const SECONDS_EACH = 9;
const CLASSICS = "carraghan-pardalos pardalos-rodgers wood ostergard fahle regin mcq mcr mcsa mcs".split(" ");

const counts = ({ clique, status, upperBound, nodes, checks }) => ({ clique, status, upperBound, nodes, checks });
const random = (n, p) => (lab, seed) => lab.randomGraph(n, p, seed);
const withWeights = (n, p) => (lab, seed) =>
  lab.randomGraph(n, p, seed).with({ weights: Float64Array.from({ length: n }, (_, v) => 1 + ((37 * v) % 200)) });
/** One thread, since the counts of several depend on their timing. */
const solve =
  (...variants) =>
  (lab, graph) =>
    variants.map((options) => counts(lab.maximumClique(graph, { threads: 1, ...options })));

/** For each workload: how to make its input, and what to time. The second function returns what must not differ. */
export const WORKLOADS = {
  "the study's search": [random(130, 0.8), solve({ algorithm: "min" }, { algorithm: "max" })],
  "the study's search, varied": [
    random(250, 0.5),
    solve({ algorithm: "min", bound: "greedy", recheck: true }, { algorithm: "max", filter: false }),
  ],
  "the study's search, sparse": [random(4000, 0.008), solve({ algorithm: "min" })],
  "a user's select": [random(140, 0.8), solve({ select: (P) => P.least((v) => P.degree(v)) })],
  "the classics": [random(70, 0.7), solve(...CLASSICS.map((algorithm) => ({ algorithm })))],
  "best, dense": [random(170, 0.9), solve({})],
  "best, sparse": [random(4000, 0.03), solve({})],
  "best, Model RB": [(lab, seed) => lab.modelRbGraph(30, seed), solve({})],
  "weighted, dense": [withWeights(170, 0.9), solve({ weighted: true })],
  "weighted, half dense": [withWeights(600, 0.5), solve({ weighted: true })],
  listing: [random(150, 0.5), (lab, graph) => [[...lab.maximalCliques(graph)], [...lab.cliquesOfSize(graph, 8)]]],
  counting: [random(250, 0.5), (lab, graph) => [lab.countCliques(graph, "maximal"), lab.cliqueCounts(graph)]],
  "many tiny calls": [
    (lab, seed) => Array.from({ length: 1000 }, (_, i) => lab.randomGraph(12, 0.5, seed + i)),
    (lab, graphs) => graphs.map((graph) => solve({}, { algorithm: "min" })(lab, graph)),
  ],
};

/** Runs one workload on one seed, and returns the builds' seconds and whether their answers and counts agree. */
function compare(labs, [make, run], seed) {
  const [seconds, results] = [[], []];
  // The builds take turns to go first, since the second finds the caches warm.
  for (const build of seed % 2 ? [0, 1] : [1, 0]) {
    const input = make(labs[build], seed);
    const started = performance.now();
    results[build] = run(labs[build], input);
    seconds[build] = (performance.now() - started) / 1000;
  }
  return { seconds, agree: isDeepStrictEqual(results[0], results[1]) };
}

export async function builds(otherCheckout, { sweeps, study }) {
  const other = resolve(process.env.INIT_CWD ?? "", otherCheckout, "dist");
  if (!existsSync(join(other, "index.js"))) throw new Error(`${other} holds no build: run \`npm run build\` there`);
  const labs = [require("../../dist"), require(other)];
  const firstSeed = freshSeed();
  if (sweeps) return sweepBuilds(labs, firstSeed);
  if (study) return studyBuilds(labs, firstSeed);
  const ratios = [];
  const differing = [];
  heading(`This build against ${otherCheckout}`, "workload", "runs", "this (s)", "other (s)", "median ratio");
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    const runs = [];
    for (const end = performance.now() + 1000 * SECONDS_EACH; runs.length < 3 || performance.now() < end;) {
      const seed = firstSeed + runs.length;
      const { seconds, agree } = compare(labs, workload, seed);
      if (!agree) differing.push(`${name}, seed ${seed}`);
      runs.push(seconds);
    }
    // The median leaves out the first runs, in which V8 is still compiling.
    ratios.push(runs.map(([ours, theirs]) => ours / theirs).sort((a, b) => a - b)[runs.length >> 1]);
    row(name, runs.length, ...[0, 1].map((build) => sum(runs.map((seconds) => seconds[build]))), ratios.at(-1));
  }
  console.log(`\nGeometric mean of the ratios: ${figure(geometricMean(ratios))}. Below 1, this build is the faster.`);
  for (const run of differing) console.log(`The builds differ on: ${run}`);
  target("The same answers and counts", differing.length === 0);
}
