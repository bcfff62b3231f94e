import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parse } from "csv-parse/sync";

export const ROOT = resolve(__dirname, "../..");

/** Small files of each kind that people bring. */
export const INPUTS = join(ROOT, "test/fixtures/inputs");

/** Reference material that is not part of the project. Tests that need it are extra. */
export const SHARED = resolve(ROOT, "../shared");
export const needsShared = { skip: !existsSync(join(SHARED, "graphs")) && "the reference graphs are not in ../shared" };

export function readTsv(...path) {
  return parse(readFileSync(resolve(SHARED, ...path)), {
    delimiter: "\t",
    columns: true,
    quote: false,
    relax_column_count: true,
  });
}

const scratchFolders = [];
process.on("exit", () => scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function scratch(prefix = "cliquelab-test-") {
  scratchFolders.push(mkdtempSync(join(tmpdir(), prefix)));
  return scratchFolders.at(-1);
}
