// Runs the end-to-end tests, or all the others. Node 20's runner takes no patterns, and not every shell expands them.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const [suite, filter = ""] = process.argv.slice(2);
const isEndToEnd = suite === "e2e";
const files = readdirSync("test", { recursive: true })
  .filter((path) => path.endsWith(".test.ts") && path.startsWith("e2e") === isEndToEnd && path.includes(filter))
  .map((path) => join("test", path));
if (files.length === 0) throw new Error(`no ${suite} test file matches "${filter}"`);
const options = ["--import", "tsx", "--test", "--test-reporter=spec", `--test-concurrency=${isEndToEnd ? 1 : 2}`];
const { status } = spawnSync(process.execPath, [...options, ...files], { stdio: "inherit" });
process.exit(status ?? 1);
