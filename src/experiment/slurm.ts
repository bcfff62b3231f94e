import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { InputError, messageOf } from "../graph/errors";
import { writeFileWhole } from "../graph/files";
import { gapsOf, type Job, jobFolder, storesUnder } from "./shard-store";
import type { Store } from "./store/store";
import { PACKAGE_ROOT } from "./workspace";

export function shellQuote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function jobScript(store: Store, gridFile: string, count: number): string {
  const command = [
    process.execPath,
    join(PACKAGE_ROOT, "dist/cli/main.js"),
    "sweep",
    "--grid",
    gridFile,
    "--store",
    store.folder,
  ];
  return [
    "#!/bin/sh",
    "#SBATCH --job-name=cliquelab",
    "#SBATCH --output=slurm-%A_%a.log",
    "set -eu",
    `cd ${shellQuote(process.cwd())}`,
    `exec ${command.map(shellQuote).join(" ")} \\`,
    `  --shard "$SLURM_ARRAY_TASK_ID/${count}" --threads "\${SLURM_CPUS_PER_TASK:-1}"`,
    "",
  ].join("\n");
}

/** 1,2,3,5 as 1-3,5. */
function arraySpecification(shards: number[]): string {
  const runs: number[][] = [];
  for (const shard of shards) {
    const run = runs.at(-1);
    if (run?.at(-1) === shard - 1) run[1] = shard;
    else runs.push([shard]);
  }
  return runs.map((run) => run.join("-")).join(",");
}

/** Writes the job script. Returns the arguments that submit the shards with work left, or undefined if none has any. */
export function prepareJob(store: Store, job: Job, sbatchOptions: readonly string[]): string[] | undefined {
  const folder = jobFolder(store, job);
  const known = new Set([store, ...storesUnder(folder)].flatMap((each) => [...each.trials().keys()]));
  const shards = gapsOf(job, known).map(({ shard }) => shard);
  if (shards.length === 0) return undefined;
  writeFileWhole(join(folder, "grid.json"), `${JSON.stringify(job.grids)}\n`);
  writeFileWhole(join(folder, "job.sh"), jobScript(store, join(folder, "grid.json"), job.count));
  return [`--array=${arraySpecification(shards)}`, `--chdir=${folder}`, ...sbatchOptions, join(folder, "job.sh")];
}

export function submit(sbatchArguments: readonly string[]): void {
  const { error, status } = spawnSync("sbatch", sbatchArguments, { stdio: "inherit" });
  const command = ["sbatch", ...sbatchArguments].map(shellQuote).join(" ");
  if (error)
    throw new InputError(`cannot run sbatch (${messageOf(error)}). Where Slurm is installed, submit with: ${command}`);
  if (status !== 0) throw new InputError(`sbatch ended with status ${status}: ${command}`);
}
