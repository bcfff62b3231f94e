import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { start, succeed } from "../support/command";
import { ROOT, scratch } from "../support/files";

/** A repository of the working tree's files, with nothing installed or built. */
const source = scratch();
const npm = (cwd, ...args) =>
  succeed("npm", [...args], {
    cwd,
    env: {
      npm_config_audit: "false",
      npm_config_fund: "false",
      npm_config_prefer_offline: "true",
      CLIQUELAB_GRAPHS: "",
    },
  });

before(async () => {
  const files = (
    await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT })
  ).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(source, file));
  const git = (...args) =>
    succeed("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], { cwd: source });
  await git("init", "-q");
  await git("add", "-A");
  await git("commit", "-q", "-m", "test");
});

async function installInEmptyFolder(specifier) {
  const cwd = scratch();
  await npm(cwd, "init", "-y");
  await npm(cwd, "install", specifier);
  assert.deepEqual(
    readdirSync(join(cwd, "node_modules")).filter((name) =>
      /danfo|tslab|plotly|jsdom|tensorflow|assemblyscript/.test(name),
    ),
    [],
  );
  assert.equal(JSON.parse(await npm(cwd, "exec", "--no", "--", "cliquelab", "solve", "keller4", "--json")).size, 11);

  const use = 'console.log(maximumClique(loadGraph("MANN_a9")).size, kappa(100, 0.9, 31).toFixed(3));';
  writeFileSync(join(cwd, "use.mjs"), `import { kappa, loadGraph, maximumClique } from "cliquelab"; ${use}`);
  writeFileSync(join(cwd, "use.cjs"), `const { kappa, loadGraph, maximumClique } = require("cliquelab"); ${use}`);
  for (const file of ["use.mjs", "use.cjs"])
    assert.equal(await succeed(process.execPath, [file], { cwd }), "16 0.824\n");

  const typed =
    'import { maximumClique, randomGraph } from "cliquelab";\nconst size: number = maximumClique(randomGraph(9, 0.5)).size;\n// @ts-expect-error\nmaximumClique(size);';
  for (const file of ["typed.mts", "typed.cts"]) writeFileSync(join(cwd, file), typed);
  await succeed(
    process.execPath,
    [require.resolve("typescript/bin/tsc"), "--strict", "--noEmit", "--module", "node16", "typed.mts", "typed.cts"],
    { cwd },
  );
  return cwd;
}

test("it installs from a git URL", async () => {
  const cwd = await installInEmptyFolder(`git+${pathToFileURL(source)}`);
  const { status, stderr } = await start("npm", ["exec", "--no", "--", "cliquelab", "report"], { cwd }).ended;
  assert.equal(status, 1);
  assert.match(stderr, /needs the notebook packages.*cliquelab init/);
});

test("a fresh clone builds and packs, and the package makes a workspace that runs the whole study", async () => {
  await npm(source, "run", "build");
  const [{ filename }] = JSON.parse(await npm(source, "pack", "--json"));
  const cwd = await installInEmptyFolder(join(source, filename));

  const workspace = join(scratch(), "my lab");
  mkdirSync(workspace);
  writeFileSync(join(workspace, ".gitignore"), "mine");
  await npm(cwd, "exec", "--no", "--", "cliquelab", "init", workspace);
  const notebook = join(workspace, "notebooks/00-overview.ipynb");
  const edited = readFileSync(notebook, "utf8").replace("Which vertex next?", "My own heading");
  writeFileSync(notebook, edited);
  assert.match(await npm(cwd, "exec", "--no", "--", "cliquelab", "init", workspace), /Wrote 0 files/);
  assert.deepEqual(
    [readFileSync(join(workspace, ".gitignore"), "utf8"), readFileSync(notebook, "utf8")],
    ["mine", edited],
  );

  assert.match(await npm(workspace, "start"), /Report: +results.quick.report.html/);
  const figures = readdirSync(join(workspace, "results/quick/figures"));
  for (let number = 1; number <= 8; number++)
    assert.ok(
      figures.some((name) => name.startsWith(`fig${number}`) && name.endsWith(".svg")),
      `Fig. ${number}`,
    );
  assert.match(readFileSync(join(workspace, "results/quick/report.html"), "utf8"), /My own heading/);
  assert.match(await npm(workspace, "exec", "--no", "--", "cliquelab", "verify", "--count", "10"), /0 differences/);
  assert.match(await npm(workspace, "run", "lab", "--", "--version"), /^\d+\.\d+/m);
  assert.ok(existsSync(join(workspace, "node_modules/.cache/cliquelab-jupyter/kernels/tslab/kernel.json")));
});
