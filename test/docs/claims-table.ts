// Writes the table of claims in the README and the overview, from the one that notebook 12 computes and saves.
// Run it with `npx tsx test/docs/claims-table.ts`.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { format } from "prettier";
import { ROOT } from "../support/files";

export const VERDICTS = "figures/12-verdicts/verdicts.csv";
const TABLE = /^\| Claim .*\n(\|.*(\n|$))+/m;

const read = (path) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

function table() {
  const rows = parse(read(VERDICTS), { columns: true }).map(({ claim, study, ours, verdict }) =>
    [claim, study, ours, `**${verdict}**`].map((cell) => cell.replace(/\s+/g, " ")),
  );
  const header = ["Claim", "The study", "Ours", "Verdict"];
  return [header, header.map(() => ":--"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join("");
}

/** Returns each page's path, its text as it is, and its text with the table made afresh. */
export async function pages() {
  const [readme, overview] = ["README.md", "notebooks/00-overview.ipynb"];
  const notebook = JSON.parse(read(overview));
  const { source } = notebook.cells.find((cell) => TABLE.test(cell.source.join("")));
  source.splice(0, Infinity, ...source.join("").replace(TABLE, table).split(/^/m));
  return [
    [readme, read(readme), await format(read(readme).replace(TABLE, table), { parser: "markdown" })],
    [overview, read(overview), `${JSON.stringify(notebook, null, 1)}\n`],
  ];
}

if (require.main === module)
  pages().then((all) => all.forEach(([path, , fresh]) => writeFileSync(join(ROOT, path), fresh)));
