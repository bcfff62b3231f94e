import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import type { Command } from "commander";
import { workspaceRoot } from "../experiment/workspace";
import { InputError } from "../graph/errors";
import { workspaceNotebooks } from "../notebook/runner/ipynb";
import { requireNotebookStack } from "../notebook/stack";

const NO_JUPYTER = `Jupyter was not found. Install it in one of these ways, then run \`npm run lab\` again:
  pipx install jupyterlab --include-deps     (or: python3 -m pip install --user jupyterlab)
  conda install -c conda-forge jupyterlab
  brew install jupyterlab                    (macOS)
  sudo apt install jupyter-notebook          (Debian, Ubuntu)
\`npm start\` runs the notebooks without Jupyter, and writes a report to read in a browser`;

/** pip often installs Jupyter outside the PATH, where Python still finds it. */
function findJupyter(): string[] {
  const candidates = [
    ["jupyter-lab"],
    ["jupyter-notebook"],
    ["jupyter", "lab"],
    ["jupyter", "notebook"],
    ...["python3", "python", "py"].flatMap((python) =>
      ["jupyterlab", "notebook"].map((module) => [python, "-m", module]),
    ),
  ];
  const found = candidates.find(
    ([command, ...args]) => spawnSync(command, [...args, "--version"], { stdio: "ignore" }).status === 0,
  );
  if (!found) throw new InputError(NO_JUPYTER);
  return found;
}

export function addLab(program: Command): void {
  program
    .command("lab")
    .description("open the notebooks in Jupyter with the kernel ready; this is `npm run lab`")
    .argument("[options...]", "passed on to Jupyter, such as --no-browser")
    .allowUnknownOption()
    .action(async (options: string[]) => {
      requireNotebookStack();
      workspaceNotebooks();
      const [command, ...args] = findJupyter();
      const { writeKernelSpec } =
        require("../notebook/runner/kernel-spec") as typeof import("../notebook/runner/kernel-spec");
      const specs = join(workspaceRoot(), "node_modules", ".cache", "cliquelab-jupyter");
      writeKernelSpec(specs);
      const env = { ...process.env, JUPYTER_PATH: [specs, process.env.JUPYTER_PATH].filter(Boolean).join(delimiter) };
      const jupyter = spawn(command, [...args, ...options], {
        cwd: join(workspaceRoot(), "notebooks"),
        env,
        stdio: "inherit",
      });
      // Jupyter gets Ctrl-C from the terminal, and asks before it quits.
      process.on("SIGINT", () => {}).on("SIGTERM", () => jupyter.kill());
      const [status] = (await once(jupyter, "exit")) as [number | null];
      process.exitCode = status ?? 1;
    });
}
