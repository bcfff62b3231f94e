import assert from "node:assert/strict";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CLI, cli, start, succeed, until } from "../support/command";
import { scratch } from "../support/files";
import { startSlurm } from "../support/slurm";
import { answers, records } from "../support/stores";

const needsRoot = { skip: process.getuid?.() !== 0 && "needs root" };
const sweepArgs = (samples) => ["sweep", "-n", "110", "-p", "0.8", "--samples", String(samples)];
const run = (args, options = {}) => succeed(process.execPath, [CLI, ...args], options);

async function localAnswers(args) {
  const store = scratch();
  await run([...args, "--store", store]);
  return answers(records(store));
}

test("a Slurm array with a task cancelled midway and resubmitted equals a local run", needsRoot, async (t) => {
  const env = await startSlurm(t);
  const store = scratch();
  const args = sweepArgs(90);
  const submit = (...options) =>
    run([...args, "--store", store, "--slurm", "3", ...options.map((option) => `--sbatch=${option}`)], { env });
  const job = (await submit("--parsable", "--job-name=my sweep")).trim();
  assert.match(await succeed("squeue", ["-h", "-o", "%j"], { env }), /my sweep/);

  const shard = join(store, "shards", readdirSync(join(store, "shards"))[0], "2-of-3");
  await until("task 2 to finish a trial", () => records(shard).length > 0);
  await succeed("scancel", [`${job}_2`], { env });
  await until("the queue to empty", async () => (await succeed("squeue", ["-h"], { env })) === "");
  const kept = records(shard).length;
  assert.deepEqual(JSON.parse(await run(["merge", "--store", store, "--json"])).gaps, [
    { shard: "2/3", missing: 60 - kept },
  ]);

  await submit("--wait");
  const { added, duplicates, conflicts, gaps } = JSON.parse(await run(["merge", "--store", store, "--json"]));
  assert.deepEqual([added, duplicates, conflicts, gaps], [60 - kept, 0, [], []]);
  assert.deepEqual(answers(records(store)), await localAnswers(args));
  assert.match(await submit(), /Every shard is complete/);
});

test("the GNU parallel one-liner equals a local run", async () => {
  const store = scratch();
  const command = [process.execPath, CLI, ...sweepArgs(4), "--store", store, "--threads", "1", "--shard", "{}/3"];
  await succeed("parallel", [...command, ":::", "1", "2", "3"], { env: { PARALLEL_HOME: scratch() } });
  await run(["merge", "--store", store]);
  assert.deepEqual(answers(records(store)), await localAnswers(sweepArgs(4)));
});

test("a disk that really fills up loses no finished trial", needsRoot, async (t) => {
  const disk = scratch();
  if ((await start("mount", ["-t", "tmpfs", "-o", "size=64k", "tmpfs", disk]).ended).status !== 0)
    return t.skip("cannot mount a small disk here");
  t.after(() => succeed("umount", [disk]));
  writeFileSync(join(disk, "ballast"), Buffer.alloc(48 * 1024));
  const args = ["sweep", "-n", "30", "-p", "0.5", "--samples", "100"];
  const { status, stderr } = await cli([...args, "--store", disk], { env: { TMPDIR: scratch() } });
  assert.equal(status, 1);
  assert.match(stderr, /the disk is full. Earlier trials are safe: make room/);
  rmSync(join(disk, "ballast"));
  assert.match(await run(["merge", /cliquelab merge "(.*?)"/.exec(stderr)[1], "--store", disk]), /added: 1 trial/);
  await run([...args, "--store", disk]);
  assert.deepEqual(answers(records(disk)), await localAnswers(args));
});
