// A cell's outputs as parts of the report.
import { stripVTControlCharacters } from "node:util";
import type { Bundle } from "../display";
import { escapeHtml, scriptJson } from "../escape";
import { figureTable } from "../figure/plot";
import { type Figure, PLOTLY_MIME } from "../figure/render";
import { joined, type Output } from "../runner/ipynb";
import { TABLE_MIME, type TableData, toCsv, toHtml, toLatex, toMarkdown } from "../table-formats";
import { dataUrl, renderMarkdown, sanitised, type Surroundings } from "./markdown";

function download(label: string, fileName: string, content: string): string {
  // The mark tells Excel that a CSV file is UTF-8.
  const marked = label === "CSV" && /[^\0-\x7f]/.test(content) ? `\uFEFF${content}` : content;
  return `<a download="${escapeHtml(fileName)}" href="${dataUrl("text/plain;charset=utf-8", marked)}">${label}</a>`;
}

export function tableHtml(table: TableData): string {
  const name = table.name ?? "table";
  const links = [
    download("CSV", `${name}.csv`, toCsv(table)),
    download("Markdown", `${name}.md`, toMarkdown(table)),
    download("LaTeX", `${name}.tex`, toLatex(table)),
  ];
  const caption = table.caption ? `<figcaption>${escapeHtml(table.caption)}</figcaption>` : "";
  return `<figure>${caption}${toHtml({ ...table, caption: undefined })}<p class="exports">Save as ${links.join(" ")}</p></figure>`;
}

function picture(data: Bundle, description: string): string | undefined {
  const type = ["image/png", "image/jpeg", "image/gif", "image/svg+xml"].find((each) => each in data);
  if (!type) return undefined;
  const content = joined(data[type]);
  const source =
    type === "image/svg+xml" ? dataUrl(type, content) : `data:${type};base64,${content.replace(/\s/g, "")}`;
  return `<img alt="${escapeHtml(description)}" src="${escapeHtml(source)}">`;
}

function figureHtml(data: Bundle): string {
  const { data: traces = [], layout = {} } = data[PLOTLY_MIME] as Partial<Figure>;
  const figure = { data: traces, layout };
  const { name = "figure", title = "" } = (layout.meta ?? {}) as { name?: string; title?: string };
  return `<figure class="plot" data-name="${escapeHtml(String(name))}">
<figcaption>${escapeHtml(String(title))}</figcaption><div class="canvas"></div>${picture(data, String(title)) ?? ""}
<script type="application/json">${scriptJson(figure)}</script>
<p class="exports">Save as <button data-format="svg">SVG</button> <button data-format="png">PNG</button> ${download("CSV", `${name}.csv`, toCsv(figureTable(figure)))}</p>
</figure>`;
}

function preformatted(text: string, kind = ""): string {
  return text.trim() === "" ? "" : `<pre class="output ${kind}">${escapeHtml(stripVTControlCharacters(text))}</pre>`;
}

export function outputHtml(output: Output, surroundings: Surroundings): string {
  if (output.output_type === "stream")
    return preformatted(joined(output.text), output.name === "stderr" ? "error" : "");
  if (output.output_type === "error")
    return preformatted(output.traceback?.join("\n") || `${output.ename}: ${output.evalue}`, "error");
  const { data = {} } = output;
  if (PLOTLY_MIME in data) return figureHtml(data);
  if (TABLE_MIME in data) return tableHtml(data[TABLE_MIME] as TableData);
  const plain = joined(data["text/plain"]);
  const prose = data["text/markdown"] ?? data["text/latex"];
  if (prose) return `<div class="finding">${renderMarkdown(joined(prose), surroundings)}</div>`;
  const html = sanitised(joined(data["text/html"]), surroundings);
  return picture(data, plain) ?? (html.trim() ? `<div>${html}</div>` : preformatted(plain));
}
