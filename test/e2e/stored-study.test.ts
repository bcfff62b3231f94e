// The committed results, and what the README says about them.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findEntry } from "../../dist";
import { gapsOf } from "../../dist/experiment/shard-store";
import { EXPERIMENTS } from "../../dist/experiment/study-grids";
import { Store } from "../../dist/experiment/store/store";
import { ROOT } from "../support/files";
import { snapshot } from "../support/stores";

const store = new Store(join(ROOT, "data"));

test("the store has every trial of every named experiment, in under 40 MB", () => {
  const trials = [...store.read()];
  for (const [name, grids] of Object.entries(EXPERIMENTS)) {
    assert.deepEqual(gapsOf({ grids, count: 1 }, trials), [], name);
  }
  assert.ok(
    Object.keys(snapshot(store.folder)).reduce((bytes, name) => bytes + statSync(store.path(name)).size, 0) < 40e6,
  );
});

test("all algorithms and starts agree on each stored graph, and with its published clique number", () => {
  const bounds = new Map();
  for (const { graph, modelParameters, n, p, seed, sample, k, status, size } of store.read()) {
    const key = [graph, modelParameters, n, p, seed, sample].join();
    const { proven, omega } = (p === null && findEntry(graph)) || {};
    const [least, most] = bounds.get(key) ?? (proven ? [omega, omega] : [0, Infinity]);
    const ceiling = status === "optimal" ? size : status === "absent" ? k - 1 : Infinity;
    bounds.set(key, [Math.max(least, size), Math.min(most, ceiling)]);
  }
  assert.ok(bounds.size > 10_000);
  assert.deepEqual(
    [...bounds].filter(([, [least, most]]) => least > most),
    [],
  );
});
