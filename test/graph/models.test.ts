import assert from "node:assert/strict";
import { test } from "node:test";
import {
  blockGraph,
  checkModel,
  countCliques,
  geometricGraph,
  gnmGraph,
  InputError,
  maximumClique,
  modelRbGraph,
  MODELS,
  pHatGraph,
  plantedCliqueGraph,
  preferentialAttachmentGraph,
  randomGraph,
  relabel,
  smallWorldGraph,
} from "../../dist";
import { COLUMNS } from "../../dist/experiment/columns";
import { ln } from "../../dist/graph/generators/sampling";

const upTo = (count) => [...Array(count).keys()];
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const variance = (values) => mean(values.map((value) => value ** 2)) - mean(values) ** 2;
const degrees = (graph) => upTo(graph.vertexCount).map((v) => graph.degree(v));
const pairsOf = (n) => (n * (n - 1)) / 2;
const near = (actual, expected, tolerance, what = "") =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} ${actual} is not within ${tolerance} of ${expected}`);

/** The share of the paths of two edges that lie in a triangle. */
const transitivity = (graph) =>
  (3 * Number(countCliques(graph, 3))) / (graph.vertexCount * mean(degrees(graph).map(pairsOf)));

/** What each model needs besides n = 60 and p. */
const OTHERS = { planted: { cliqueSize: 12 }, blocks: { blocks: 7, pIn: 0.8 }, rb: { domainSize: 5 } };
const atDensity = (name, p, seed) => MODELS[name].generate(60, { ...OTHERS[name], p }, seed);

// Stored trials depend on these graphs, so a fingerprint here must never be updated.
const PINNED = [
  ["gnp", 80, { p: 0.5 }, "96cc13a05be6e95d"],
  ["gnm", 80, { m: 1000 }, "286ef239d3dd7a34"],
  ["gnm", 300, { p: 0.05 }, "b50e9eab265ac20e"],
  ["planted", 80, { cliqueSize: 12, pOut: 0.5 }, "59000b044f9612c3"],
  ["planted", 80, { cliqueSize: 12, p: 0.9 }, "10fd0786738d7fd5"],
  ["p-hat", 80, { p: 0.75 }, "005a38a15ce24ff8"],
  ["p-hat", 300, { p: 0.05, spread: 0.5 }, "2a282072aac083a0"],
  ["geometric", 300, { radius: 0.1 }, "8f2133952e7e0532"],
  ["geometric", 80, { dimensions: 8, p: 0.9 }, "48149e6898c0a4d5"],
  ["preferential-attachment", 80, { attachments: 3 }, "ba095d833b479677"],
  ["preferential-attachment", 80, { p: 0.5 }, "cd7b8813e7002ab2"],
  ["small-world", 80, { degree: 6 }, "88473373ac11d181"],
  ["small-world", 80, { p: 0.5, rewiring: 0.3 }, "da12bd84ff63895a"],
  ["blocks", 80, { blocks: 3, pIn: 0.7, pOut: 0.1 }, "945ba3cbf095ef27"],
  ["blocks", 80, { blocks: 4, pIn: 0.2, p: 0.5 }, "30695f5bac98c4c8"],
  ["rb", 80, { domainSize: 8 }, "1441d0db7d7e2346"],
  ["rb", 80, { domainSize: 5, p: 0.7, tightness: 0.4, planted: 0 }, "f012c064b2a30312"],
];

test("a seed gives the same graph for ever", () => {
  assert.deepEqual([...new Set(PINNED.map(([name]) => name))], Object.keys(MODELS));
  for (const [name, n, parameters, fingerprint] of PINNED) {
    const what = `${name} ${JSON.stringify(parameters)}`;
    assert.equal(MODELS[name].generate(n, parameters, "pinned").fingerprint(), fingerprint, what);
    assert.notEqual(MODELS[name].generate(n, parameters, "another").fingerprint(), fingerprint, what);
  }
});

test("no graph depends on a function of Math that platforms round differently", (context) => {
  for (const name of ["log", "log1p", "log2", "exp", "pow", "sqrt", "hypot"] as const) {
    const exact = Math[name] as (...values: number[]) => number;
    context.mock.method(Math, name, (...values) => exact(...values) + 0.001);
  }
  for (const [name, n, parameters, fingerprint] of PINNED)
    assert.equal(MODELS[name].generate(n, parameters, "pinned").fingerprint(), fingerprint, name);
});

test("the portable logarithm agrees with Math.log", () => {
  for (const x of [2 ** -53, 1e-9, 0.3, 0.7499, 0.75, 1 - 1e-12, 1, 1.5, 1.5001, 15, 20_000])
    near(ln(x), Math.log(x), 1e-15 * Math.abs(Math.log(x)));
});

test("the rows give the graphs of the plain functions, with the default seed 1", () => {
  const plain = {
    gnp: (n, { p }, seed) => randomGraph(n, p, seed),
    gnm: gnmGraph,
    planted: plantedCliqueGraph,
    "p-hat": pHatGraph,
    geometric: geometricGraph,
    "preferential-attachment": preferentialAttachmentGraph,
    "small-world": smallWorldGraph,
    blocks: blockGraph,
  };
  for (const [name, generate] of Object.entries(plain))
    assert.equal(
      generate(60, { ...OTHERS[name], p: 0.5 }, undefined).fingerprint(),
      atDensity(name, 0.5, "1").fingerprint(),
    );
  assert.equal(
    MODELS.rb.generate(450, { domainSize: 15 }, 3).fingerprint(),
    relabel(modelRbGraph(30, 3, { values: 15 }), 3).fingerprint(),
  );
});

test("no parameter but p has the name of a column", () => {
  const names = Object.values(MODELS).flatMap(({ parameters }) => Object.keys(parameters));
  assert.deepEqual(
    names.filter((name) => name !== "p" && name in COLUMNS),
    [],
  );
});

for (const name of Object.keys(MODELS)) {
  test(`${name} has n vertices from 0, and the expected density p`, () => {
    for (const p of [0.15, 0.5, 0.85]) {
      const graphs = upTo(150).map((seed) => atDensity(name, p, seed));
      assert.deepEqual(graphs[0].labelsOf(upTo(graphs[0].vertexCount)), upTo(60));
      near(mean(graphs.map(({ density }) => density)), p, name === "p-hat" ? 0.01 : 0.003);
    }
  });

  test(`in ${name}, each pair of vertex numbers is an edge equally often`, () => {
    const counts = new Map();
    for (const seed of upTo(400))
      for (const pair of atDensity(name, 0.3, seed).edges()) counts.set(`${pair}`, (counts.get(`${pair}`) ?? 0) + 1);
    // Each count is binomial, with a standard deviation of 9.2.
    assert.equal(counts.size, pairsOf(60));
    for (const count of counts.values()) near(count, 120, 42);
  });
}

test("G(n, m) makes every graph equally often, by either of its methods", () => {
  for (const [n, m, graphs] of [
    [4, 3, 20],
    [9, 2, 630],
  ]) {
    const counts = new Map();
    for (const seed of upTo(20 * graphs)) {
      const key = [...gnmGraph(n, { m }, seed).edges()].join(" ");
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    assert.equal(counts.size, graphs);
    const chiSquared = (variance([...counts.values()]) * graphs) / 20;
    near(chiSquared, graphs - 1, 3 * Math.sqrt(2 * graphs));
  }
});

test("a planted clique is there, and the other pairs have probability pOut", () => {
  const graph = plantedCliqueGraph(400, { cliqueSize: 60, pOut: 0.2 });
  assert.equal(maximumClique(graph).size, 60);
  near((graph.edgeCount - pairsOf(60)) / (pairsOf(400) - pairsOf(60)), 0.2, 0.004);
});

test("in p-hat, the variance of the degrees is that of half a uniform probability", () => {
  for (const [p, spread, width] of [
    [0.5, 1, 1],
    [0.25, 1, 0.5],
    [0.75, 0.5, 0.25],
    [0.5, 0, 0],
  ]) {
    const expected = (999 * width) ** 2 / 48 + 999 * (p * (1 - p) - width ** 2 / 48);
    near(variance(degrees(pHatGraph(1000, { p, spread }))) / expected, 1, 0.12);
  }
});

test("geometric graphs have the density of the distances in a line, a square and a cube", () => {
  const within = [
    (r) => 2 * r - r ** 2,
    (r) => Math.PI * r ** 2 - (8 / 3) * r ** 3 + r ** 4 / 2,
    (r) => (4 / 3) * Math.PI * r ** 3 - 1.5 * Math.PI * r ** 4 + 1.6 * r ** 5 - r ** 6 / 6,
  ];
  for (const dimensions of [1, 2, 3])
    for (const radius of [0.1, 0.4]) {
      const density = mean(upTo(10).map((seed) => geometricGraph(800, { dimensions, radius }, seed).density));
      near(density / within[dimensions - 1](radius), 1, 0.03);
    }
  near(transitivity(geometricGraph(20_000, { p: 0.0005 })), 1 - (3 * Math.sqrt(3)) / (4 * Math.PI), 0.01);
});

test("a geometric graph has the edges that comparing every pair gives", async () => {
  const { default: seedrandom } = await import("seedrandom");
  for (const dimensions of [1, 2, 3, 5, 8, 30]) {
    const random = seedrandom("geometric 1");
    const points = upTo(300).map(() => upTo(dimensions).map(() => random()));
    const pairs = upTo(300).flatMap((v) =>
      upTo(v).map((u) => ({ u, v, distance: Math.hypot(...points[u].map((x, i) => x - points[v][i])) })),
    );
    pairs.sort((a, b) => a.distance - b.distance);
    for (const m of [1, 20, 600, 30_000]) {
      const radius = (pairs[m - 1].distance + pairs[m].distance) / 2;
      for (const parameters of [{ radius }, { p: m / pairs.length }]) {
        const graph = geometricGraph(300, { dimensions, ...parameters });
        assert.equal(graph.edgeCount, m);
        assert.ok(pairs.slice(0, m).every(({ u, v }) => graph.adjacent(u, v)));
      }
    }
  }
});

test("with a attachments, a share 2a(a + 1) / d(d + 1)(d + 2) of the vertices has degree d", () => {
  for (const a of [1, 3]) {
    const all = degrees(preferentialAttachmentGraph(50_000, { attachments: a }));
    assert.ok(all.every((degree) => degree >= a));
    for (const d of [a, a + 1, a + 5])
      near(mean(all.map((degree) => Number(degree === d))), (2 * a * (a + 1)) / (d * (d + 1) * (d + 2)), 0.005);
  }
});

test("a small world keeps a share (1 - rewiring)³ of the ring's triangles, and one end of each edge", () => {
  for (const rewiring of [0, 0.1, 0.4, 1]) {
    const graph = smallWorldGraph(10_000, { degree: 8, rewiring });
    near(Number(countCliques(graph, 3)) / (10_000 * pairsOf(4)), (1 - rewiring) ** 3, 0.01);
    // A degree is 4, plus a binomial number of edges that stayed, plus a Poisson number that came.
    near(variance(degrees(graph)), 4 * rewiring * (2 - rewiring), 0.2 * Math.sqrt(rewiring));
    assert.ok(degrees(graph).every((degree) => degree >= 4));
  }
});

test("blocks are as equal as can be, and have the expected number of triangles", () => {
  const sizes = degrees(blockGraph(11, { blocks: 3, pIn: 1, pOut: 0 })).map((degree) => degree + 1);
  assert.deepEqual(sizes.sort(), [3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4]);
  const [size, pIn, pOut] = [300, 0.4, 0.1];
  const triangles = 2 * ((pairsOf(size) * (size - 2)) / 3) * pIn ** 3 + 2 * pairsOf(size) * size * pIn * pOut ** 2;
  near(Number(countCliques(blockGraph(2 * size, { blocks: 2, pIn, pOut }), 3)) / triangles, 1, 0.03);
});

test("Model RB has a solution if one is planted, and else loses it around the default number of constraints", () => {
  const solved = (parameters) =>
    mean(
      upTo(30).map((seed) =>
        Number(maximumClique(MODELS.rb.generate(120, { domainSize: 8, ...parameters }, seed)).size === 15),
      ),
    );
  const critical = Math.round((15 * Math.log(8)) / -Math.log(0.75));
  assert.equal(solved({ constraints: 2 * critical }), 1);
  assert.equal(solved({ planted: 0, constraints: Math.round(0.7 * critical) }), 1);
  assert.equal(solved({ planted: 0, constraints: Math.round(1.3 * critical) }), 0);
  near(solved({ planted: 0 }), 0.4, 0.35);
  near(
    mean(upTo(100).map((seed) => MODELS.rb.generate(60, { domainSize: 3, planted: 0, p: 0.2 }, seed).density)),
    0.2,
    0.003,
  );
});

test("the models that fix the number of edges meet every number, on every small n", () => {
  const exact = [
    ["gnm"],
    ["geometric"],
    ["preferential-attachment"],
    ["small-world"],
    ["small-world", { rewiring: 1 }],
  ] as const;
  for (const [name, others] of exact)
    for (const n of upTo(12))
      for (const m of upTo(pairsOf(n) + 1)) {
        const graph = MODELS[name].generate(n, { ...others, p: m / (pairsOf(n) || 1) }, m);
        assert.deepEqual([graph.vertexCount, graph.edgeCount], [n, m], name);
      }
});

test("extreme parameters give empty and complete graphs", () => {
  for (const n of [0, 1, 2, 9]) {
    const most = Math.max(n - 1, 0);
    const extremes = [
      ["gnp", { p: 0 }, { p: 1 }],
      ["gnm", { m: 0 }, { m: Math.abs(pairsOf(n)) }],
      ["planted", { cliqueSize: 0, p: 0 }, { cliqueSize: n, pOut: 0 }],
      ["planted", { cliqueSize: 0, pOut: 1e-300 }, { cliqueSize: n, p: 1 }],
      ["p-hat", { p: 0 }, { p: 1 }],
      ["geometric", { radius: 0 }, { radius: 1e300, dimensions: 50 }],
      ["preferential-attachment", { attachments: 0 }, { attachments: most }],
      ["small-world", { degree: 0 }, { degree: most, rewiring: 1 }],
      ["blocks", { blocks: n || 1, pIn: 1, p: 0 }, { blocks: 1, pIn: 1, pOut: 0 }],
    ] as const;
    for (const [name, empty, complete] of extremes) {
      assert.deepEqual(degrees(MODELS[name].generate(n, empty)), Array(n).fill(0), name);
      assert.deepEqual(degrees(MODELS[name].generate(n, complete)), Array(n).fill(n - 1), name);
    }
  }
  const edgesOfRb = (parameters) => MODELS.rb.generate(12, { domainSize: 3, ...parameters }).edgeCount;
  for (const free of [{ tightness: 0 }, { constraints: 0 }, { p: 9 / 11 }]) assert.equal(edgesOfRb(free), 54);
  assert.equal(edgesOfRb({ tightness: 1, constraints: 200 }), 6);
  assert.equal(edgesOfRb({ tightness: 1, constraints: 200, planted: 0 }), 0);
  assert.equal(edgesOfRb({ domainSize: 1 }), 66);
});

test("sparse graphs can have far too many vertices for a look at every pair", () => {
  const n = 200_000;
  const others = { ...OTHERS, blocks: { blocks: n / 4, pIn: 0.2 } };
  for (const name of Object.keys(MODELS).filter((name) => name !== "gnp" && name !== "rb"))
    near(MODELS[name].generate(n, { ...others[name], p: 2 / n }).edgeCount / n, 1, 0.01, name);
});

test("checkModel fills in the defaults, and accepts what it returns", () => {
  const parameters = checkModel("geometric", 10, { p: 0.5 });
  assert.deepEqual(parameters, { dimensions: 2, radius: null, p: 0.5 });
  assert.deepEqual(checkModel("geometric", 10, parameters), parameters);
  assert.equal(checkModel("gnm", 50_000_000, { m: 250_000_000 }).m, 250_000_000);
});

test("bad values are refused, by the check and by the generator alike", () => {
  const bad = [
    ["gnp", 10, {}, /the parameter p is required, and must be a number from 0 to 1/],
    ["gnp", 10, { p: "0.5" }, /p must be a number from 0 to 1, not "0.5"/],
    ["gnp", 100_001, { p: 0 }, /n must be a whole number from 0 to 100000/],
    ["gnm", -1, { m: 0 }, /n must be a whole number/],
    ["gnm", 2.5, { m: 0 }, /n must be a whole number/],
    ["gnm", 10, 20, /the parameters must be an object with m, p, not 20/],
    ["gnm", 10, { edges: 3 }, /unknown parameter "edges"; the choices are m, p/],
    ["gnm", 10, { m: 46 }, /m must be at most 45 when n is 10, not 46/],
    ["gnm", 10, {}, /give either p \(the density\) or m$/],
    ["gnm", 10, { m: 3, p: 0.5 }, /or m, not both/],
    ["planted", 10, { cliqueSize: 11, pOut: 0.5 }, /cliqueSize must be at most 10/],
    ["planted", 10, { cliqueSize: 6, p: 0.3 }, /density p from 0.333333 to 1, not 0.3/],
    ["p-hat", 10, { p: 0.5, spread: 2 }, /spread must be a number from 0 to 1/],
    ["p-hat", 10, { p: NaN }, /p must be a number from 0 to 1, not NaN/],
    ["geometric", 10, { radius: -1 }, /radius must be a number of at least 0/],
    ["geometric", 10, { p: 0.5, dimensions: 0 }, /dimensions must be a whole number of at least 1/],
    ["geometric", 1e6, { p: 0, dimensions: 1000 }, /n times dimensions must be/],
    ["geometric", 1e6, { radius: 0.5 }, /edges is over the limit/],
    ["preferential-attachment", 10, { attachments: 10 }, /attachments must be at most 9/],
    ["small-world", 10, { degree: 10 }, /degree must be at most 9/],
    ["blocks", 10, { blocks: 11, pIn: 1, pOut: 0 }, /blocks must be at most 10/],
    ["blocks", 10, { blocks: 2, pIn: 0, p: 0.9 }, /density p from 0 to 0.555556, not 0.9/],
    ["rb", 0, { domainSize: 1 }, /n must be a whole number from 2 to 20000/],
    ["rb", 10, { domainSize: 3 }, /n must be domainSize \(3\) times a number of variables of at least 2, not 10/],
    ["rb", 10, { domainSize: 10 }, /at least 2, not 10/],
    ["rb", 10, { domainSize: 5, p: 0.9 }, /density p from 0.0222222 to 0.555556, not 0.9/],
    ["rb", 10, { domainSize: 5, p: 0.4, tightness: 0 }, /density p from 0.555556 to 0.555556/],
    ["rb", 10, { domainSize: 5, p: 0.4, constraints: 3 }, /not both/],
    ["rb", 10, { domainSize: 5, tightness: 1e-9 }, /the number of constraints that these parameters need/],
    ["rb", 10, { domainSize: 5, planted: true }, /planted must be a whole number from 0 to 1, not true/],
    ...Object.keys(MODELS)
      .filter((name) => name !== "rb")
      .map((name) => [name, 100_000, { ...OTHERS[name], p: 0.5 }, /edges is over the limit/]),
  ] as [string, number, object, RegExp][];
  for (const [name, n, parameters, message] of bad) {
    assert.throws(() => MODELS[name].generate(n, parameters), { name: "InputError", message });
    assert.throws(
      () => checkModel(name, n, parameters),
      (error) =>
        error instanceof InputError && error.message.startsWith(`model ${name}: `) && message.test(error.message),
    );
  }
  assert.throws(() => checkModel("toString", 10), /model must be one of gnp, gnm, planted/);
});

test("an object as a seed gets a warning, since all objects give one graph", (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  randomGraph(5, 0.5, "text");
  assert.equal(warn.mock.callCount(), 0);
  randomGraph(5, 0.5, { seed: 1 });
  assert.match(warn.mock.calls[0].arguments[0], /a seed should be a number or text/);
});
