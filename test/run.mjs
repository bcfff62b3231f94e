// Runs one folder of tests. Node 20's runner takes no patterns, and not every shell expands them.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const [suite, filter = ""] = process.argv.slice(2);
const folder = join("test", suite);
const files = readdirSync(folder).filter((name) => name.endsWith(".test.ts") && name.includes(filter));
if (files.length === 0) throw new Error(`no test file in ${folder} matches "${filter}"`);
const options = ["--import", "tsx", "--test", "--test-reporter=spec", `--test-concurrency=${suite === "e2e" ? 1 : 2}`];
const { status } = spawnSync(process.execPath, [...options, ...files.map((name) => join(folder, name))], {
  stdio: "inherit",
});
process.exit(status ?? 1);
