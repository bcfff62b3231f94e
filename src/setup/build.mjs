// Compiles the TypeScript and the WebAssembly engines into dist/.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildApplet, buildBrowserLibrary } from "./browser.mjs";
import { buildWasmModules } from "./wasm.mjs";

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });
// Standard output is left alone: `npm pack` prints its result there.
const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const compiled = once(spawn(process.execPath, [compiler], { stdio: ["ignore", 2, 2] }), "exit");
await buildWasmModules();
// It prints its own errors. Throwing would add megabytes of the AssemblyScript compiler's source.
if ((await compiled)[0] !== 0) process.exit(1);
mkdirSync("dist/browser");
await buildBrowserLibrary();
for (const applet of ["explorer", "icicle"]) await buildApplet(applet);
for (const asset of ["report/page/page.css", "report/page/page.js", "figures/draw.js"])
  copyFileSync(`src/${asset}`, `dist/${asset}`);
// The related-work notebook shows this source.
const families = ["pardalos", "wood", "ostergard", "regin", "tomita", "shared"].map((family) => {
  const source = readFileSync(`src/solver/classics/${family}.ts`, "utf8").replace(/^import [^;]*;\s*/gm, "");
  writeFileSync(`dist/solver/classics/${family}.txt`, source);
  return source;
});
// Users' copies of its first release read this file, from the comment on Carraghan and Pardalos onwards.
writeFileSync("dist/solver/classics.txt", families.join("\n"));
chmodSync("dist/cli/main.js", 0o755);
