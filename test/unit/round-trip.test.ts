import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { graphFromEdges, randomGraph, readGraph, toEdgeList } from "../../dist";
import { labelledEdges } from "../support/graphs";
import { WRITERS } from "../support/writers";

const graphs = fc
  .tuple(fc.integer({ min: 5, max: 70 }), fc.constantFrom(0, 0.05, 0.3, 0.9, 1), fc.nat())
  .map((args) => randomGraph(...args));

for (const [name, write] of Object.entries(WRITERS)) {
  test(`${name} is recognised and read back exactly`, () => {
    const property = fc.property(graphs, fc.boolean(), (graph, zipped) => {
      const bytes = Buffer.from(write(graph));
      const copy = readGraph(zipped ? gzipSync(bytes) : bytes);
      assert.deepEqual([copy.fingerprint(), copy.notices], [graph.fingerprint(), []]);
    });
    fc.assert(property, { seed: 3, numRuns: 80 });
  });
}

test("a plain edge list is read back exactly", () => {
  const property = fc.property(
    graphs,
    fc.constantFrom(" ", "\t", ",", ";"),
    fc.constantFrom("", "v"),
    (graph, separator, prefix) => {
      fc.pre(graph.edgeCount > 0);
      const edges = [...graph.edges()].map((edge) => edge.map((v) => prefix + v));
      assert.deepEqual(
        labelledEdges(readGraph({ text: edges.map((edge) => edge.join(separator)).join("\n") })),
        labelledEdges(graphFromEdges(edges)),
      );
    },
  );
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test("our edge lists keep any labels, and isolated vertices", () => {
  const awkward = fc.constantFrom(
    "=1+1",
    "'=x",
    "#tag",
    "a,b",
    'say "hi"',
    " x ",
    "a\nb",
    "source",
    "target",
    "<b>",
    "-3",
    "1.0",
    "p edge 1 1",
    "%",
  );
  const label = fc.oneof(awkward, fc.nat(20), fc.string({ minLength: 1, unit: "grapheme" }));
  const property = fc.property(fc.array(fc.tuple(label, label), { maxLength: 12 }), label, (edges, lone) => {
    const graph = graphFromEdges(edges, { vertices: [lone] });
    const copy = readGraph(toEdgeList(graph));
    assert.deepEqual([copy.vertexCount, labelledEdges(copy)], [graph.vertexCount, labelledEdges(graph)]);
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
  assert.match(toEdgeList(graphFromEdges([["=1+1", "b"]])), /^"'=1\+1"/m);
});

test("a damaged file gives a sound graph or a clear error, never a crash", () => {
  const writers = [...Object.values(WRITERS), toEdgeList, (graph) => gzipSync(toEdgeList(graph))];
  const junk = fc.constantFrom(
    "",
    "\n",
    " ",
    '"',
    "-1",
    "99999999999",
    "x",
    "\0",
    "]",
    "<",
    ",",
    "*",
    "1e9",
    "~",
    "\xff",
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(4), fc.nat(400)), junk), { minLength: 1, maxLength: 3 });
  let refused = 0;
  const property = fc.property(fc.nat(), fc.constantFrom(...writers), damage, (seed, write, edits) => {
    let text = Buffer.from(write(randomGraph(9, 0.4, seed))).toString("latin1");
    for (const [at, length, insert] of edits)
      text = text.slice(0, at % (text.length + 1)) + insert + text.slice((at % (text.length + 1)) + length);
    let graph;
    try {
      graph = readGraph(Buffer.from(text, "latin1"), { name: "file" });
    } catch (error) {
      assert.equal(error.name, "InputError", error.stack);
      assert.match(error.message, /^file(, line \d+)?: \S/);
      assert.doesNotMatch(error.message, /undefined|NaN/);
      refused++;
      return;
    }
    for (const [u, v] of graph.edges()) assert.ok(v < graph.vertexCount && graph.adjacent(v, u));
  });
  fc.assert(property, { seed: 6, numRuns: 8000 });
  assert.ok(refused > 2000);
});
