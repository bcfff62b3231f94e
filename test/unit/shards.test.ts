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
  assert.match((await cli(args, { cwd })).stdout, /^sbatch --array=1-2 .* '--comment=a b' /);
  const shards = join(cwd, "my store", "shards");
  const script = join(shards, readdirSync(shards)[0], "job.sh");
  await succeed("sh", [script], { cwd, env: { SLURM_ARRAY_TASK_ID: "1" } });
  assert.match((await cli(args, { cwd })).stdout, /^sbatch --array=2 /);
  assert.deepEqual(readdirSync(cwd).sort(), ["a;b.txt", "my store"]);
});
