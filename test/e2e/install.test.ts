import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { VERDICTS } from "../docs/claims-table";
import { succeed } from "../support/command";
import { ROOT, scratch } from "../support/files";
import { installToolchain } from "../support/toolchains";

const TOOLCHAINS = [
  { title: "npm 10", npm: "10", firstCommand: "npm pack --dry-run" },
  { title: "npm 11", npm: "11", firstCommand: "npm run build", runsWholeStudy: true },
  { title: "the newest Node and npm", npm: "latest", firstCommand: "npm run build", withNewestNode: true },
];
const SETTINGS = {
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
  CLIQUELAB_GRAPHS: "",
};

/** A repository of the working tree's files, with nothing installed or built. */
const source = scratch();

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

/** The README's own install command, with its placeholder filled in. */
function readmeCommand(placeholder, value) {
  const line = new RegExp(`^(npm install .*)${placeholder}`, "m").exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  assert.ok(line, `the README installs from ${placeholder}`);
  return `${line[1]}'${value}'`;
}

async function installInEmptyFolder(shell, command) {
  const cwd = scratch();
  await shell(cwd, `npm init -y && ${command}`);
  assert.deepEqual(
    readdirSync(join(cwd, "node_modules")).filter((name) =>
      /danfo|tslab|plotly|jsdom|tensorflow|assemblyscript/.test(name),
    ),
    [],
  );
  assert.equal(JSON.parse(await shell(cwd, "npx --no cliquelab solve keller4 --json")).size, 11);

  const use = 'console.log(maximumClique(loadGraph("MANN_a9")).size, kappa(100, 0.9, 31).toFixed(3));';
  writeFileSync(join(cwd, "use.mjs"), `import { kappa, loadGraph, maximumClique } from "cliquelab"; ${use}`);
  writeFileSync(join(cwd, "use.cjs"), `const { kappa, loadGraph, maximumClique } = require("cliquelab"); ${use}`);
  for (const file of ["use.mjs", "use.cjs"]) assert.equal(await shell(cwd, `node ${file}`), "16 0.824\n");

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

async function checkWholeStudy(shell, installation, workspace) {
  const notebook = join(workspace, "notebooks/00-overview.ipynb");
  const edited = readFileSync(notebook, "utf8").replace("Which vertex next?", "My own heading");
  writeFileSync(notebook, edited);
  assert.match(await shell(installation, `npx --no cliquelab init '${workspace}'`), /Wrote 0 files/);
  assert.deepEqual(
    [readFileSync(join(workspace, ".gitignore"), "utf8"), readFileSync(notebook, "utf8")],
    ["mine", edited],
  );

  assert.match(await shell(workspace, "npm start"), /Report: +results.quick.report.html/);
  const figures = readdirSync(join(workspace, "results/quick/figures"), { recursive: true });
  for (let number = 1; number <= 8; number++)
    assert.ok(
      figures.some((name) => name.includes(`fig${number}`) && name.endsWith(".svg")),
      `Fig. ${number}`,
    );
  // The quick profile computes the verdicts from all the stored trials, so this shows that the saved ones are not stale.
  assert.equal(
    readFileSync(join(workspace, "results/quick", VERDICTS), "utf8"),
    readFileSync(join(ROOT, VERDICTS), "utf8"),
  );
  assert.match(readFileSync(join(workspace, "results/quick/report.html"), "utf8"), /My own heading/);
  assert.match(await shell(workspace, "npx --no cliquelab verify --count 10"), /0 differences/);
  assert.match(await shell(workspace, 'PATH="$PATH:$JUPYTER/bin" npm run lab -- --version'), /^\d+\.\d+/m);
  assert.ok(existsSync(join(workspace, "node_modules/.cache/cliquelab-jupyter/kernels/tslab/kernel.json")));
}

async function checkSweepAndNotebook(shell, workspace) {
  assert.match(
    await shell(workspace, "npm start -- notebooks/02-phase-transition.ipynb"),
    /Figures: +results.quick.figures/,
  );
  assert.ok(
    readdirSync(join(workspace, "results/quick/figures/02-phase-transition")).some((name) =>
      /^fig1.*\.svg$/.test(name),
    ),
  );
  assert.match(await shell(workspace, "npx --no cliquelab sweep -n 40 -p 0.7 --samples 3 --store mine"), /^6 trials/);
}

for (const toolchain of TOOLCHAINS) {
  test(toolchain.title, async (t) => {
    const env = { ...(await installToolchain(toolchain)), ...SETTINGS };
    const shell = (cwd, command) => succeed("sh", ["-c", command], { cwd, env });
    const [node, npm] = (await shell(source, "node -p process.versions.node && npm --version")).trim().split("\n");
    t.diagnostic(`Node ${node}, npm ${npm}`);
    if (toolchain.withNewestNode) assert.ok(parseInt(node) >= 26 && parseInt(npm) >= 12);
    else assert.deepEqual([node, npm.split(".")[0]], [process.versions.node, toolchain.npm]);

    await t.test("installs from a git URL", async () => {
      const cwd = await installInEmptyFolder(shell, readmeCommand("GIT_URL", `git+${pathToFileURL(source)}`));
      await assert.rejects(
        shell(cwd, "npx --no cliquelab report"),
        /ended with 1\n.*needs the notebook packages.*cliquelab init/s,
      );
    });

    await t.test("builds and packs a fresh clone, and the package makes a workspace that runs", async () => {
      const clone = scratch();
      await shell(clone, `git clone -q '${source}' . && ${toolchain.firstCommand}`);
      assert.ok(existsSync(join(clone, "dist/engine/best.wasm")));
      // An array up to npm 11, and an object by package name since.
      const [{ filename }] = Object.values(JSON.parse(await shell(clone, "npm pack --json")));
      assert.equal(await shell(clone, "git status --porcelain"), "");
      const installation = await installInEmptyFolder(shell, readmeCommand("PACKAGE_FILE", join(clone, filename)));

      const workspace = join(scratch(), "my lab");
      mkdirSync(workspace);
      writeFileSync(join(workspace, ".gitignore"), "mine");
      await shell(installation, `npx --no cliquelab init '${workspace}'`);
      if (toolchain.runsWholeStudy) await checkWholeStudy(shell, installation, workspace);
      else await checkSweepAndNotebook(shell, workspace);
    });
  });
}
