import assert from "node:assert/strict";
import { test } from "node:test";
import { cliquesOfSize, countCliques, maximalCliques, maximumCliques, randomGraph, readGraph } from "../../dist";
import { everyClique, multipartite, upTo, variedGraph } from "../support/graphs";

const sorted = (cliques) => [...cliques].map(String).sort();

test("all three kinds agree with brute force", () => {
  for (const seed of upTo(700)) {
    const graph = seed % 20 ? variedGraph(seed, seed % 14) : randomGraph(140, 0.01 + (seed % 7) / 25, seed);
    const all = everyClique(graph);
    const omega = Math.max(...all.map(({ length }) => length));
    const extensible = (clique) => upTo(graph.vertexCount).some((v) => clique.every((u) => graph.adjacent(u, v)));
    assert.deepEqual(
      sorted(maximalCliques(graph)),
      sorted(all.filter((clique) => !extensible(clique))),
      `seed ${seed}`,
    );
    assert.deepEqual(
      sorted(maximumCliques(graph)),
      sorted(all.filter(({ length }) => length === omega)),
      `seed ${seed}`,
    );
    for (const k of upTo(omega + 2)) {
      assert.deepEqual(
        sorted(cliquesOfSize(graph, k)),
        sorted(all.filter(({ length }) => length === k)),
        `seed ${seed}, k = ${k}`,
      );
    }
  }
});

test("best's bounds drop no maximum clique of a dense graph", () => {
  for (const seed of upTo(140)) {
    const graph = variedGraph(seed, 34);
    const maximal = [...maximalCliques(graph)];
    const omega = maximal.reduce((most, { length }) => Math.max(most, length), 0);
    assert.deepEqual(
      sorted(maximumCliques(graph)),
      sorted(maximal.filter(({ length }) => length === omega)),
      `seed ${seed}`,
    );
  }
});

test("cliques come in the file's labels", () => {
  const graph = readGraph("1 2\n2 3\n1 3\n3 4\n");
  assert.deepEqual(sorted(maximalCliques(graph)), ["1,2,3", "3,4"]);
  assert.deepEqual([...maximumCliques(graph)], [[1, 2, 3]]);
});

test("3^20 cliques stream lazily, and iterators do not disturb each other", () => {
  const graph = multipartite(20, 3);
  assert.deepEqual(
    [...maximalCliques(graph, { limit: 3 })].map(({ length }) => length),
    [20, 20, 20],
  );
  const [first, second] = [maximumCliques(graph), maximumCliques(graph)];
  const pairs = upTo(50).map(() => [first.next().value, second.next().value]);
  assert.equal(new Set(pairs.flat().map(String)).size, 50);
  assert.equal(countCliques(graph, "maximum", { limit: 1000 }), 1000);
  assert.equal(countCliques(multipartite(8, 3), "maximal"), 3 ** 8);
});

test("bad arguments fail at the call, not at the first clique", () => {
  assert.throws(() => cliquesOfSize(randomGraph(3, 1), -1), /k must be/);
  assert.throws(() => maximalCliques(randomGraph(3, 1), { limit: 0.5 }), /limit must be/);
});
