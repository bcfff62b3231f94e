import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { takeShard } from "../../dist/experiment/shard";
import { cli, needsPosix, succeed } from "../support/command";
import { scratch } from "../support/files";
import { upTo } from "../support/graphs";
import { answers, records, trialFiles } from "../support/stores";

const ARGS = ["sweep", "-n", "30", "-p", "0.6..0.8:0.1", "--samples", "4"];
const merge = async (store, ...folders) =>
  JSON.parse((await cli(["merge", ...folders, "--store", store, "--json"])).stdout);

/** An environment whose only programs are these shell scripts, so that no real cluster is asked. */
function fakeSlurm(programs) {
  const PATH = scratch();
  for (const [name, body] of Object.entries(programs))
    writeFileSync(join(PATH, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return { PATH };
}
const onSlurm = (programs, ...args) =>
  cli(["sweep", "-n", "9", "-p", "0.5", "--samples", "1500", "--store", scratch(), ...args], {
    env: fakeSlurm(programs),
  });
const arraysOf = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => line.replace(/^sbatch (\S+) .*\//, "$1 "));

test("shards split the trials evenly, and each gets both heuristics", () => {
  for (const count of [1, 2, 3, 8]) {
    const shards = upTo(count).map((i) => takeShard(upTo(1001), { index: i + 1, count }));
    assert.deepEqual(
      shards.flat().sort((a, b) => a - b),
      upTo(1001),
    );
    for (const shard of shards) {
      assert.ok(Math.abs(shard.length - 1001 / count) < 1);
      assert.ok(Math.abs(shard.filter((i) => i % 2).length / shard.length - 0.5) < 0.15);
    }
  }
});

test("merged shards equal a local run, with gaps and duplicates reported on the way", async () => {
  const [store, local] = [scratch(), scratch()];
  await cli([...ARGS, "--store", local]);
  for (const shard of ["1/3", "3/3", "3/3"]) await cli([...ARGS, "--store", store, "--shard", shard]);
  assert.deepEqual(await merge(store), {
    added: 16,
    alreadyMerged: 0,
    duplicates: 0,
    conflicts: [],
    gaps: [{ shard: "2/3", missing: 8 }],
  });
  await cli([...ARGS, "--store", store, "--shard", "2/3"]);
  assert.deepEqual(await merge(store), { added: 8, alreadyMerged: 16, duplicates: 0, conflicts: [], gaps: [] });
  assert.equal((await merge(store, local)).duplicates, 24);
  assert.deepEqual(answers(records(store)), answers(records(local)));
  for (const { run } of records(store)) assert.ok(existsSync(join(store, "runs", `${run}.json`)));
});

test("a conflict is reported, fails the command, and is not merged", async () => {
  const [store, other] = [scratch(), scratch()];
  await cli([...ARGS, "--store", store]);
  cpSync(store, other, { recursive: true });
  const [file] = trialFiles(other);
  writeFileSync(file, readFileSync(file, "utf8").replace(/optimal,\d+/, "optimal,99"));
  const { status, stdout } = await cli(["merge", other, "--store", store]);
  assert.deepEqual([status, records(store).length], [1, 24]);
  assert.match(stdout, /conflicts: 1\n.*size 99/);
});

test("a job script treats awkward paths as text, and only unfinished shards are submitted", needsPosix, async () => {
  const cwd = join(scratch(), "it's $(touch oops) `here`");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "a;b.txt"), "1 2\n2 3\n");
  const args = [
    "sweep",
    "--graph",
    "a;b.txt",
    "--store",
    "my store",
    "--slurm",
    "2",
    "--sbatch=--comment=a b",
    "--dry-run",
  ];
  const env = fakeSlurm({});
  assert.match((await cli(args, { cwd, env })).stdout, /^sbatch --array=1-2 .* '--comment=a b' /);
  const shards = join(cwd, "my store", "shards");
  const script = join(shards, readdirSync(shards)[0], "job.sh");
  await succeed("sh", [script], { cwd, env: { SLURM_ARRAY_TASK_ID: "1" } });
  assert.match((await cli(args, { cwd, env })).stdout, /^sbatch --array=2 /);
  assert.deepEqual(readdirSync(cwd).sort(), ["a;b.txt", "my store"]);
});

test("away from Slurm, a dry run keeps to the default MaxArraySize", needsPosix, async () => {
  assert.deepEqual(arraysOf(await onSlurm({}, "--slurm", "2001", "--dry-run")), [
    "--array=1-1000 job.sh",
    "--array=1-1000 job+1000.sh",
    "--array=1 job+2000.sh",
  ]);
  assert.match((await onSlurm({}, "--slurm", "1001")).stderr, /cannot run sbatch.*job\.sh\nsbatch .*job\+1000\.sh/);
});

test("a user's --array picks shards, and --clusters says whose limit holds", needsPosix, async () => {
  const programs = { scontrol: '[ "$1" = --clusters=far ] && echo "MaxArraySize = 5"' };
  const dryRun = (array) =>
    onSlurm(programs, "--slurm", "9", "--dry-run", "--sbatch=-Mfar", `--sbatch=--array=${array}`);
  assert.deepEqual(arraysOf(await dryRun("2,3-8:2%2")), ["--array=2-3%2 job.sh", "--array=1,3%2 job+4.sh"]);
  assert.match((await dryRun("all")).stderr, /--array must name shards/);
});

test("nothing is submitted while squeue fails, or after sbatch refuses", needsPosix, async () => {
  const blind = await onSlurm({ squeue: "echo timed out >&2; exit 1", sbatch: "echo 7" }, "--slurm", "2");
  assert.deepEqual([blind.status, blind.stdout], [1, ""]);
  assert.match(blind.stderr, /nothing was submitted.*squeue failed \(timed out\)/);

  const sbatch = 'case "$*" in *job+1000.sh) exit 1;; esac; echo 7';
  const refused = await onSlurm({ squeue: "", sbatch }, "--slurm", "2001");
  assert.deepEqual([refused.status, refused.stdout], [1, "7\n"]);
  assert.match(refused.stderr, /status 1: .*job\+1000\.sh\nRepeating this command/);
});
