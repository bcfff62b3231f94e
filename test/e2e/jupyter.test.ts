import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { basename, join } from "node:path";
import { test } from "node:test";
import { notebooksIn } from "../../dist/notebook/runner/ipynb";
import { writeKernelSpec } from "../../dist/notebook/runner/kernel-spec";
import { hoverText, openPage } from "../support/browser";
import { cli, startCli, succeed, until } from "../support/command";
import { ROOT, scratch } from "../support/files";
import { afterFailure, code, workspaceWith } from "../support/notebooks";
import { snapshot } from "../support/stores";

const NOTEBOOKS = notebooksIn(join(ROOT, "notebooks"));
const privateJupyter = () => ({
  JUPYTER_CONFIG_DIR: scratch(),
  JUPYTER_DATA_DIR: scratch(),
  JUPYTER_RUNTIME_DIR: scratch(),
});

test("the notebooks pass nbformat's validation", async () => {
  const script =
    "import sys, nbformat\nfor path in sys.argv[1:]: nbformat.validate(nbformat.read(path, nbformat.NO_CONVERT)); print('valid')";
  // Debian's packages belong to its own Python, which need not be first on PATH.
  const output = await succeed(process.env.PYTHON ?? "python3", [
    "-W",
    "error::UserWarning",
    "-c",
    script,
    ...NOTEBOOKS,
  ]);
  assert.equal(output.match(/valid/g).length, NOTEBOOKS.length);
});

test(
  "under nbconvert every notebook runs at the paper profile, from the store alone",
  { concurrency: 2 },
  async (t) => {
    const out = scratch();
    const env = {
      ...privateJupyter(),
      JUPYTER_PATH: scratch(),
      CLIQUELAB_FIGURES: out,
      CLIQUELAB_GRAPHS: "",
      CLIQUELAB_CACHE: scratch(),
    };
    writeKernelSpec(env.JUPYTER_PATH);
    const before = snapshot(join(ROOT, "data"));
    const runs = NOTEBOOKS.map((path) =>
      t.test(basename(path), async () => {
        await succeed(
          "jupyter-nbconvert",
          ["--to", "notebook", "--execute", "--ExecutePreprocessor.timeout=300", "--output-dir", out, path],
          { env },
        );
        const cells = JSON.parse(readFileSync(join(out, basename(path)), "utf8")).cells.filter(
          ({ cell_type }) => cell_type === "code",
        );
        // tslab reports a failed cell on stderr.
        assert.deepEqual(
          cells
            .flatMap(({ outputs }) => outputs)
            .filter(({ name, output_type }) => name === "stderr" || output_type === "error"),
          [],
        );
        assert.ok(cells.every(({ execution_count }) => execution_count > 0));
      }),
    );
    await Promise.all(runs);
    assert.deepEqual(snapshot(join(ROOT, "data")), before);
    assert.equal(
      readFileSync(join(out, "verdicts.csv"), "utf8"),
      readFileSync(join(ROOT, "figures/verdicts.csv"), "utf8"),
    );
  },
);

test("without Jupyter, lab says how to get it", async () => {
  const { status, stderr } = await cli(["lab"], { cwd: ROOT, env: { PATH: scratch() } });
  assert.equal(status, 1);
  assert.match(stderr, /Jupyter was not found[^]*pip install/);
});

test("a live notebook shows progress, survives an interrupt, and draws a plot that answers to hover", async (t) => {
  const cwd = workspaceWith(
    code(
      'import { sweep } from "cliquelab";\nimport { frame, lines, plot } from "cliquelab/notebook";\nconst p = 0.9;\nawait sweep({ n: 500, p });',
    ),
    code(
      'import { sweep } from "cliquelab";\nimport { frame, lines, plot } from "cliquelab/notebook";\nconst trials = await sweep({ n: [20, 30, 40], p: 0.5 });\nframe(trials)',
    ),
    code(
      'await plot({ title: "Mine", x: { title: "n" }, y: { title: "nodes" } }, lines(trials, { x: "n", y: "nodes", by: "heuristic" }));',
    ),
  );
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const lab = startCli(["lab", "--no-browser", "--allow-root", "--ip=127.0.0.1", `--port=${port}`], {
    cwd,
    env: { ...privateJupyter(), JUPYTER_TOKEN: "test" },
  });
  t.after(() => lab.child.kill() && lab.ended);
  const origin = `http://127.0.0.1:${port}`;
  await until("Jupyter", () =>
    fetch(`${origin}/api`).then(
      ({ ok }) => ok,
      () => false,
    ),
  );

  const { page, requests } = await openPage(t);
  await page.goto(`${origin}/notebooks/mine.ipynb?token=test`);
  await page.waitForFunction(
    () =>
      window.Jupyter?.notebook?.kernel?.info_reply?.status === "ok" ||
      window.Jupyter?.notebook?.kernel?.info_reply?.language_info,
  );
  const runCell = (index) => page.evaluate((at) => window.Jupyter.notebook.execute_cells([at]), index);
  const cell = (index) => page.locator(".code_cell").nth(index).locator(".output");
  const workers = async () =>
    (await succeed("ps", ["-A", "-o", "args="]))
      .split("\n")
      .filter((line) => line.includes(join(ROOT, "dist/experiment/worker.js"))).length;

  await runCell(0);
  await cell(0).locator("progress").waitFor();
  await until("the workers to start", workers);
  await page.locator('[data-jupyter-action="jupyter-notebook:interrupt-kernel"]').click();
  await cell(0)
    .getByText(/interrupted/i)
    .waitFor();
  await until("the workers to end", async () => (await workers()) === 0);

  await afterFailure();
  await runCell(1);
  await cell(1).getByText("6 of 6 computed").waitFor();
  await cell(1).locator("table").waitFor();
  await runCell(2);
  assert.match(await hoverText(page, cell(2).locator(".js-plotly-plot")), /n: 30.*nodes: \d+/);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(origin)),
    [],
  );
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
});
