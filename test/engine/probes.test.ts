// A user's measurements at every node, on every engine.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  findClique,
  findCliqueAsync,
  maxDeg,
  maximumClique,
  maximumCliqueAsync,
  minDeg,
  randomGraph,
} from "../../dist";
import { parseRequest } from "../../dist/engine/api/options";
import { solve } from "../../dist/engine/api/solve";
import { studySearch } from "../../dist/engine/study";
import { ProbeRecorder } from "../../dist/engine/study/probes";
import { Search } from "../../dist/solver/search";
import { byRule, counts, variedGraph } from "../support/graphs";

const ENGINES = ["wasm", "plain"];
const run = (graph, k, options) => (k === undefined ? maximumClique(graph, options) : findClique(graph, k, options));
const calls = (depths) => depths.reduce((sum, { count }) => sum + count, 0);
const ring = (n) => byRule(n, (u, v) => v - u <= 3 || v - u >= n - 3);
const left = (P) => P.size;

/** Together they use all that P offers. */
const PROBES = {
  left,
  need: (P) => P.need,
  density: (P) => P.edgeCount / ((P.size * (P.size - 1)) / 2),
  path: (P) => P.clique.reduce((sum, v, i) => sum + v * (i + 1), 0),
  least: (P) => P.least((v) => P.degree(v)),
  greatest: (P, graph) => P.degree(P.greatest((v) => graph.degree(v) + P.weight(v))),
  colours: (P) => P.colours() + P.colours("greedy") / 100 + (P.colouring().at(-1)?.[0] ?? 0),
  ahead: (P) => (P.size ? P.edgesAmongNeighbours(P.vertices[0]) + P.coloursAmongNeighbours(P.vertices.at(-1)) : NaN),
  below: (P) => (P.has(3) ? P.below(3).size + P.neighbours(3).length + P.below(3).random() : NaN),
  random: (P) => P.random(),
};

const variants = fc.record({
  select: fc.constantFrom(minDeg, maxDeg, (P) => P.vertices[Math.floor(P.random() * P.size)]),
  bound: fc.constantFrom("dsatur", "greedy", "size", (P) => P.colours() + P.random()),
  filter: fc.boolean(),
  recheck: fc.boolean(),
});
const sizes = (max) => fc.option(fc.nat(max), { nil: undefined });

test("the root holds every vertex, also of a ring that is too large for a matrix", () => {
  for (const n of [30, 2000]) {
    for (const engine of ENGINES) {
      const { probes, nodes } = maximumClique(ring(n), { probes: { left }, engine });
      assert.deepEqual(probes.left[0], { count: 1, mean: n, min: n, max: n });
      assert.deepEqual([probes.left.length, calls(probes.left)], [5, nodes]);
    }
  }
});

test("the summaries are those of the nodes in a trace", () => {
  const { probes, trace } = maximumClique(randomGraph(70, 0.7), { probes: { left }, trace: true });
  const expected = trace.depths.map((_, depth) => {
    const all = trace.nodes.filter((node) => node.depth === depth).map((node) => node.candidates);
    const mean = all.reduce((sum, size) => sum + size) / all.length;
    return { count: all.length, mean, min: Math.min(...all), max: Math.max(...all) };
  });
  assert.deepEqual(probes.left, expected);
});

test("probes change no count, see every node once, and agree on both engines, however the search ends", () => {
  const n = fc.oneof({ weight: 6, arbitrary: fc.nat(20) }, fc.constantFrom(63, 65, 70, 129, 135));
  const start = fc.constantFrom("none", "greedy");
  const property = fc.property(fc.nat(), n, sizes(12), variants, start, (seed, n, k, variant, start) => {
    const graph = variedGraph(seed, n);
    const options = { ...variant, start, checkLimit: 100 + (seed % 50_000), nodeLimit: 1 + (seed % 97) };
    const [wasm, plain] = ENGINES.map((engine) => run(graph, k, { ...options, engine, probes: PROBES }));
    const unprobed = run(graph, k, options);
    assert.equal("probes" in unprobed, false);
    assert.deepEqual([counts(wasm), counts(plain)], [counts(unprobed), counts(unprobed)]);
    assert.deepEqual(wasm.probes, plain.probes);
    assert.equal(calls(wasm.probes.left), wasm.nodes);
  });
  fc.assert(property, { seed: 21, numRuns: 700 });
});

test("the search on adjacency lists agrees, wherever it hands over to the bit matrix", () => {
  const handOver = fc.constantFrom(-1, 5, 15);
  const property = fc.property(fc.nat(), fc.nat(30), sizes(10), variants, handOver, (seed, n, k, variant, most) => {
    const [graph, nodeLimit] = [variedGraph(seed, n), 1 + (seed % 61)];
    const search = new Search({ k, nodeLimit });
    const recorder = new ProbeRecorder(PROBES, search);
    studySearch(graph, { ...variant, recorder }, search, (size) => size <= most);
    const expected = run(graph, k, { ...variant, nodeLimit, probes: PROBES, engine: "plain" });
    assert.deepEqual([search.checks, recorder.finish()], [expected.checks, expected.probes]);
  });
  fc.assert(property, { seed: 22, numRuns: 500 });
});

test("a probe gets the object that select then gets, and its random numbers depend on no other probe", () => {
  const graph = randomGraph(80, 0.5);
  for (const engine of ENGINES) {
    const seen = new WeakSet();
    const select = (P) => (seen.has(P) ? minDeg(P) : assert.fail("select got a P that was not probed"));
    maximumClique(graph, { select, probes: { mark: (P) => seen.add(P) && 0 }, engine });
  }
  const random = (options) => maximumClique(graph, { probes: { random: PROBES.random }, ...options }).probes.random;
  assert.deepEqual(random({ probes: PROBES }), random({}));
  assert.notDeepEqual(random({ seed: 2 }), random({}));
});

test("NaN is left out, and a depth without a value keeps its place", () => {
  const probes = { odd: (P) => (P.clique.length % 2 ? 0.1 : NaN), even: (P) => (P.size % 2 ? NaN : 2), left };
  const result = maximumClique(randomGraph(60, 0.5), { probes }).probes;
  assert.deepEqual(result.odd.slice(0, 2), [
    { count: 0, mean: NaN, min: NaN, max: NaN },
    { count: result.left[1].count, mean: 0.1, min: 0.1, max: 0.1 },
  ]);
  assert.equal(result.odd.length, result.left.length);
  const { count, ...values } = result.even[1];
  assert.deepEqual([count < result.left[1].count, values], [true, { mean: 2, min: 2, max: 2 }]);
});

test("a faulty probe is an error that names it and the depth, and the next search is unharmed", () => {
  const faults = [
    [() => undefined, /must return a number, but at depth 2 it returned undefined/],
    [() => "3", /at depth 2 it returned "3"/],
    [() => true, /at depth 2 it returned true/],
    [async () => 1, /at depth 2 it returned a promise/],
    [async () => assert.fail("late"), /at depth 2 it returned a promise/],
    [() => assert.fail("oops"), /failed at depth 2: oops/],
    [(P) => P.remove(P.vertices[0]), /failed at depth 2: .* must leave P as it is/],
  ];
  for (const [graph, engine] of [
    [ring(30), "wasm"],
    [ring(30), "plain"],
    [ring(1100), "wasm"],
  ]) {
    for (const [fault, message] of faults) {
      const probes = { left, mine: (P) => (P.clique.length === 2 ? fault(P) : 0) };
      const expected = (error) =>
        error.name === "InputError" && error.message.startsWith('probe "mine"') && message.test(error.message);
      assert.throws(() => maximumClique(graph, { probes, engine }), expected);
    }
    assert.equal(maximumClique(graph, { probes: { left }, engine }).size, 4);
  }
});

test("probes choose the study's algorithm, and are refused where they cannot run", async () => {
  const graph = randomGraph(40, 0.6);
  const probes = { left };
  assert.deepEqual(counts(maximumClique(graph, { probes })), counts(maximumClique(graph, { algorithm: "min" })));
  for (const algorithm of ["best", "mcq"])
    assert.throws(() => maximumClique(graph, { probes, algorithm }), /probes goes with min, max and your own/);
  for (const bad of [left, [left], { left: 3 }, "left", true])
    assert.throws(() => maximumClique(graph, { probes: bad }), /probes must be an object of functions/);
  await assert.rejects(maximumCliqueAsync(graph, { probes }), /probe function cannot move to another thread/);
  await assert.rejects(findCliqueAsync(graph, 3, { probes }), /probe function cannot move to another thread/);
});

test("a search that is aborted returns its probes so far", () => {
  for (const engine of ENGINES) {
    const controller = new AbortController();
    let seen = 0;
    const probes = { stop: () => (++seen === 50 && controller.abort(), 1) };
    const result = maximumClique(randomGraph(200, 0.9), { probes, engine, signal: controller.signal });
    assert.deepEqual([result.status, calls(result.probes.stop), seen], ["stopped", result.nodes, result.nodes]);
  }
  assert.deepEqual(maximumClique(ring(30), { probes: { left }, timeLimit: 0 }).probes, { left: [] });
});

test("the searches that estimate progress are not probed", () => {
  const graph = randomGraph(150, 0.8);
  let [ticks, estimates] = [0, 0];
  const onProgress = ({ closed }) => (estimates += Number(closed > 0));
  // This clock runs fast, so that a short search is reported on.
  const watched = solve(graph, parseRequest(graph, undefined, { probes: { left }, onProgress }), {
    clock: () => ticks++ / 60,
  });
  assert.ok(estimates > 0);
  assert.deepEqual(watched.probes, maximumClique(graph, { probes: { left } }).probes);
});
