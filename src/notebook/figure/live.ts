// The HTML form of a figure in a live notebook: a picture that Plotly takes over, with no network.
import { randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import { escapeHtml, scriptJson } from "../escape";
import { type Figure, plotlySource, WIDTH } from "./render";

/** Browser code for a promise of Plotly's source, which it carries compressed. */
export function embeddedPlotly(): string {
  const packed = gzipSync(plotlySource()).toString("base64");
  return `new Response(new Blob([Uint8Array.from(atob("${packed}"), (c) => c.charCodeAt(0))]).stream().pipeThrough(new DecompressionStream("gzip"))).text()`;
}

/** Jupyter serves the files of a kernel's folder, and `cliquelab lab` puts Plotly there. */
const SERVED_PLOTLY = `fetch((document.body.dataset.baseUrl ?? JSON.parse(document.getElementById("jupyter-config-data").textContent).baseUrl)
  + "kernelspecs/tslab/plotly.js").then((response) => response.text())`;

let embedded = false;

/** Under another tslab kernel, the first figure brings Plotly along. */
function sourceForPage(): string {
  if (process.env.CLIQUELAB_KERNEL === "lab") return SERVED_PLOTLY;
  if (embedded) return "undefined";
  embedded = true;
  return embeddedPlotly();
}

export function liveHtml(figure: Figure, png: string, description: string): string {
  const id = `figure-${randomUUID()}`;
  return `<div id="${id}" class="tex2jax_ignore mathjax_ignore" style="max-width:${WIDTH}px"><img width="${WIDTH}" alt="${escapeHtml(description)}" src="data:image/png;base64,${png}"></div>
<script>(async () => {
  // Hiding define keeps Plotly from registering with the page's RequireJS.
  window.cliquelabPlotly ??= (${sourceForPage()})?.then((source) => {
    const module = { exports: {} };
    new Function("define", "module", "exports", source)(undefined, module, module.exports);
    return module.exports;
  });
  const Plotly = await window.cliquelabPlotly;
  const holder = document.getElementById("${id}");
  if (!Plotly || !holder) return;
  holder.replaceChildren();
  await Plotly.newPlot(holder, { ...${scriptJson(figure)}, config: { responsive: true, displaylogo: false, typesetMath: false } });
})().catch((error) => console.warn("The figure stays a picture:", error));</script>`;
}
