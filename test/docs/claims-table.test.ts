import assert from "node:assert/strict";
import { test } from "node:test";
import { pages } from "./claims-table";

test("the README and the overview have the table of claims that notebook 12 saved", async () => {
  for (const [path, text, fresh] of await pages())
    assert.ok(text === fresh, `${path} is stale: run npx tsx test/docs/claims-table.ts`);
});
