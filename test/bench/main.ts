// `npm run bench`. Prints Markdown, and fails if a target is missed. Run it on an idle machine.
import { cpus } from "node:os";
import { Argument, Command } from "commander";
import { dense, large, other, threads } from "./best";
import { builds } from "./builds";
import { forecast } from "./forecast";
import { listing } from "./listing";
import { own } from "./own";
import { parsePeer } from "./peers";
import { sparse } from "./sparse";
import { store } from "./store";
import { encoded, stopped } from "./structured";
import { study } from "./study";
import { techniques } from "./techniques";
import { weighted, weightedRandom } from "./weighted";

const SUITES = {
  study,
  own,
  sparse,
  dense,
  other,
  large,
  encoded,
  stopped,
  forecast,
  techniques,
  threads,
  listing,
  weighted,
  "weighted-random": weightedRandom,
  store,
};

const program = new Command("npm run bench --")
  .addArgument(new Argument("[suites...]", "default: all").choices(Object.keys(SUITES)))
  .option("--peer <name=command>", "a solver for dense graphs; the targets know MoMC, BBMC and cliquer", parsePeer)
  .option("--sparse-peer <name=command>", "a solver for large sparse graphs", parsePeer)
  .option(
    "--counting-peer <name=command>",
    "a counter of maximal cliques, which prints their number as its size",
    parsePeer,
  )
  .option(
    "--weighted-peer <name=command>",
    "one for weights, which prints the weight as its size; the targets know TSM-MWC",
    parsePeer,
  )
  .option("--shuffle", "give the weighted benchmarks a fresh vertex order")
  .option("--cap <seconds>", "per run", Number, 30)
  .action(async (chosen, options) => {
    console.log(`${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.version}`);
    for (const name of chosen.length > 0 ? chosen : Object.keys(SUITES)) await SUITES[name](options);
  });
program
  .command("builds <other-checkout>")
  .description("compare counts and times with another checkout, which must be built")
  .option("--sweeps", "compare computing and loading trials, instead of searches")
  .option("--study", "compare the study's search alone, on random and DIMACS graphs")
  .action(builds);
program.parseAsync();
