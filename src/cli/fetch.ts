import { existsSync } from "node:fs";
import { join } from "node:path";
import { SingleBar } from "cli-progress";
import type { Command } from "commander";
import { CATALOGUE, type CatalogueEntry, findEntry, isAtHand } from "../graph/catalogue";
import { cacheFolder, findFile, requireSameGraph } from "../graph/catalogue/locate";
import { counted, InputError, messageOf, quote } from "../graph/errors";
import { readGraph } from "../graph/read";
import { wholeNumber } from "./arguments";

interface Flags {
  list?: boolean;
  force?: boolean;
  mirror?: string;
  retries: number;
}

/** After this many failures in a row the network is taken to be down. */
const GIVE_UP_AFTER = 3;

function entriesFor(word: string): CatalogueEntry[] {
  const entry = findEntry(word);
  const entries = entry ? [entry] : CATALOGUE.filter(({ set }) => word === set || word === "all");
  if (entries.length > 0) return entries;
  throw new InputError(
    `${quote(word)} is not in the catalogue. Give dimacs, real, all, or a name from \`cliquelab fetch --list\``,
  );
}

function describe(entry: CatalogueEntry): string {
  const omega = entry.omega === null ? "-" : `${entry.omega}${entry.proven ? "" : "?"}`;
  const state = findFile(entry) ? "on disk" : isAtHand(entry.name) ? "generated" : "to fetch";
  const sizes = [entry.vertices, entry.edges, omega].map((value) => String(value).padStart(9)).join("");
  return `${entry.name.padEnd(14)}${sizes}  ${state.padEnd(10)} ${entry.credit}; ${entry.licence}`;
}

/** A damaged file in the cache is fetched again. */
function needsDownload(entry: CatalogueEntry): boolean {
  const cached = join(cacheFolder(), entry.file);
  if (!existsSync(cached)) return !isAtHand(entry.name);
  try {
    requireSameGraph(readGraph(cached), entry, cached);
    return false;
  } catch {
    return true;
  }
}

async function download(entry: CatalogueEntry, title: string, { mirror, retries }: Flags): Promise<void> {
  const { downloadGraph } = require("../graph/catalogue/download") as typeof import("../graph/catalogue/download");
  const bar = new SingleBar({ format: `${title} [{bar}] {value} kB`, barsize: 20, clearOnComplete: true });
  bar.start(1, 0);
  try {
    await downloadGraph(entry, {
      mirror,
      retries,
      onProgress(received, total): void {
        bar.setTotal(Math.ceil((total || received) / 1000));
        bar.update(Math.ceil(received / 1000));
      },
      onRetry: (reason) => console.error(`${title}: ${reason}; trying again`),
    });
  } finally {
    bar.stop();
  }
  console.error(
    `${title}: ${entry.sha256 ? "checksum" : "no checksum is known, but the graph's fingerprint"} matches. ${entry.credit}; ${entry.licence}`,
  );
}

async function run(words: string[], flags: Flags): Promise<void> {
  const entries = [...new Set((words.length > 0 ? words : ["all"]).flatMap(entriesFor))];
  if (flags.list)
    return console.log(["name           vertices    edges    omega", ...entries.map(describe)].join("\n"));
  const wanted = entries.filter((entry) => flags.force || needsDownload(entry));
  let [fetched, failuresInARow] = [0, 0];
  for (const [index, entry] of wanted.entries()) {
    try {
      await download(entry, `${entry.name} (${index + 1}/${wanted.length})`, flags);
      fetched++;
      failuresInARow = 0;
    } catch (error) {
      console.error(messageOf(error));
      if (++failuresInARow === GIVE_UP_AFTER) break;
    }
  }
  console.log(
    `${counted(fetched, "graph")} downloaded to ${cacheFolder()}; ${entries.length - wanted.length} already at hand`,
  );
  if (fetched < wanted.length) {
    throw new InputError(
      `${counted(wanted.length - fetched, "graph")} not fetched. Run again, or put the files in a folder named by CLIQUELAB_GRAPHS`,
    );
  }
}

export function addFetch(program: Command): void {
  program
    .command("fetch")
    .description("download benchmark graphs to the cache")
    .argument("[names...]", "graphs, or the sets dimacs, real and all (default: all)")
    .option("--list", "show the catalogue instead")
    .option("--force", "download also what is at hand or can be generated")
    .option("--mirror <url>", "an address that holds the files under their own names")
    .option("--retries <n>", "further attempts per graph", wholeNumber(0, 10), 3)
    .action(run);
}
