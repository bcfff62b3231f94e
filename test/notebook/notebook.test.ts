import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  bootstrap,
  crossing,
  Estimate,
  frame,
  geometricMean,
  judge,
  lines,
  meanEstimate,
  peak,
  quantile,
  rowsOf,
  share,
  show,
  signTest,
  verdict,
  within,
} from "../../dist/notebook";
import { readNotebook } from "../../dist/report/runner/ipynb";
import { jupyterJson } from "../../dist/report/runner/jupyter-json";
import { toHtml } from "../../dist/figures/table-formats";
import { scratch } from "../support/files";
import { upTo } from "../support/graphs";

const rounded = ({ value, low, high }) => [value, low, high].map((each) => Number(each.toFixed(3)));

test("intervals and tests match textbook values", () => {
  assert.deepEqual(rounded(meanEstimate([1, 2, 3, 4, 5])), [3, 1.037, 4.963]);
  assert.deepEqual(rounded(share(upTo(100), (i) => i < 50)), [0.5, 0.404, 0.596]);
  assert.deepEqual(rounded(share(upTo(10), () => false)), [0, 0, 0.278]);
  assert.equal(rounded(geometricMean([2, 8]))[0], 4);
  assert.equal(signTest(9, 1).toFixed(4), (22 / 1024).toFixed(4));
  assert.deepEqual(
    [
      quantile([10, 2, 1, 3], 0.5),
      crossing(
        [
          [1, 1],
          [2, 0.75],
          [3, 0.25],
        ],
        0.5,
      ),
    ],
    [2.5, 2.5],
  );
  const { low, high } = bootstrap(upTo(100), (sample) => meanEstimate(sample).value);
  assert.ok(Math.abs(low - 43.8) < 1 && Math.abs(high - 55.2) < 1);
});

test("every verdict can be reached", () => {
  const estimate = new Estimate(2, 1, 3);
  assert.deepEqual(
    [within(estimate, 0), within(estimate, 4), within(estimate, 2), within(new Estimate(2, NaN, NaN), 0)],
    [true, false, undefined, undefined],
  );
  const cases = [
    [true, true],
    [true, false],
    [false, undefined],
    [true, undefined],
  ];
  assert.deepEqual(
    cases.map((findings) => verdict(findings, 100)),
    ["holds", "partly", "does not hold", "too few samples"],
  );
  assert.equal(verdict([true], 3), "too few samples");
});

test("a claim is judged by its parts, and judging it again replaces its verdict", (t) => {
  t.mock.method(console, "log", () => {});
  const verdicts = [];
  const sampled = { part: "sampled", ours: new Estimate(2, 1, 3), from: 0.5 };
  judge(verdicts, "a", [{ ...sampled, to: 2.5 }]);
  judge(verdicts, "b", [sampled, { part: "counted", ours: 1, to: 0 }]);
  const found = () => verdicts.map((row) => Object.values(row).join());
  assert.deepEqual(found(), ["a,too few samples,0 of 1", "b,partly,1 of 2"]);
  judge(verdicts, "a", [sampled]);
  assert.deepEqual(found(), ["a,holds,1 of 1", "b,partly,1 of 2"]);
  for (const range of [{}, { from: 5, to: 1 }])
    assert.throws(() => judge(verdicts, "c", [{ part: "p", ours: 1, ...range }]), /needs a range/);
});

test("a claim is borderline only if every undecided part had a planned sample", (t) => {
  t.mock.method(console, "log", () => {});
  const verdicts = [];
  const open = { part: "open", ours: new Estimate(2, 1, 3), from: 1.5 };
  const planned = { ...open, planned: true };
  judge(verdicts, "a", [planned, { part: "counted", ours: 1, from: 0 }], { study: "2" });
  judge(verdicts, "b", [planned, open]);
  judge(verdicts, "c", [{ ...planned, from: 0 }]);
  assert.deepEqual(
    verdicts.map((row) => Object.values(row).join()),
    ["a,2,borderline,1 of 2", "b,too few samples,0 of 2", "c,holds,1 of 1"],
  );
});

test("frames avoid Danfo's traps: key order, large counts and integer-first groups", () => {
  const rows = [
    { p: 1, nodes: 3e9 + 1 },
    { nodes: 16777217, p: 0.5 },
    { p: 0, nodes: 5 },
  ];
  const means = frame(rows).groupby(["p"]).agg({ nodes: "mean" });
  const [line] = lines(means, { x: "p", y: "nodes_mean" });
  assert.deepEqual(
    [line.x, line.y],
    [
      [0, 0.5, 1],
      [5, 16777217, 3e9 + 1],
    ],
  );
  assert.equal(peak(means, "nodes_mean").p, 1);
  assert.ok(Number.isNaN(rowsOf(frame([{ a: 1 }, { a: null }]))[1].a));
  assert.throws(() => lines(means, { x: "p", y: "time" }), /no column "time"; there are p, nodes_mean/);
});

test("text stays text in every table format", (t) => {
  t.mock.method(console, "log", () => {});
  const folder = (process.env.CLIQUELAB_FIGURES = scratch());
  t.after(() => delete process.env.CLIQUELAB_FIGURES);
  const name = "=a_b|<i>&";
  show(
    [
      { name, n: -1234.5 },
      { name: null, n: 2 },
    ],
    { name: "table" },
  );
  const saved = (ending) => readFileSync(join(folder, `table.${ending}`), "utf8");
  assert.equal(saved("csv"), "name,n\n'=a_b|<i>&,-1234.5\n,2\n");
  assert.match(saved("md"), /\| =a\\_b\\\|&#60;i&#62;&#38; \| -1,235 \|/);
  assert.match(saved("tex"), /=a\\_b\\textbar\{\}\\textless\{\}i\\textgreater\{\}\\& & -1,235 \\\\/);
  assert.doesNotMatch(toHtml({ columns: ["name"], rows: [[name]] }), /<i>/);
});

test("notebooks are written as Jupyter writes them", () => {
  const data = { "text/plain": "a\r\nb\u2028c", "image/png": "AA\n", "x+json": { 10: [1e-5, 0.0001, 1.5e-10], 9: {} } };
  const text = jupyterJson({ cells: [{ source: "", outputs: [{ data }] }] });
  assert.equal(
    text.replace(/\n */g, ""),
    '{"cells": [{"outputs": [{"data": {"image/png": "AA\\n","text/plain": ["a\\r\\n","b\u2028","c"],' +
      '"x+json": {"10": [1e-05,0.0001,1.5e-10],"9": {}}}}],"source": []}]}',
  );
  const path = join(__dirname, "../../notebooks/04-random-graphs.ipynb");
  assert.equal(jupyterJson(readNotebook(path)), readFileSync(path, "utf8"));
});
