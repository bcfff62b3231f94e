import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { describeProgress, type ProgressListener } from "../experiment/progress";
import { workspaceRoot } from "../experiment/workspace";
import { InputError, quote } from "../graph/errors";
import { writeFileWhole } from "../graph/files";
import { escapeMarkdown } from "./escape";
import { formatNumber } from "./numbers";

/** One output in several forms, by MIME type. */
export type Bundle = Record<string, unknown>;

type Writer = (content: { data: Bundle; metadata: object; transient: object }, update: boolean) => void;

/** tslab's public display sends one MIME type at a time, so this uses its internals. That is why its version is pinned. */
function kernelWriter(): Writer | undefined {
  const module = Object.keys(require.cache).find((path) => /[\\/]tslab[\\/]dist[\\/]jupyter\.js$/.test(path));
  return module
    ? (require.cache[module]?.exports as { lastWriteDisplayData?: Writer }).lastWriteDisplayData
    : undefined;
}

export function inKernel(): boolean {
  return Boolean(kernelWriter());
}

/** Outside a notebook it prints the plain text. */
export function display(data: Bundle, metadata: object = {}): void {
  const write = kernelWriter();
  if (write) write({ data, metadata, transient: {} }, false);
  else console.log(data["text/plain"]);
}

/** A bar that is updated in place, and ends as one line. */
export function notebookProgress(): ProgressListener {
  const transient = { display_id: randomUUID() };
  const write = kernelWriter();
  let shown = false;
  return (progress) => {
    const text = describeProgress(progress);
    const bar = progress.ended ? "" : `<progress value="${progress.done}" max="${progress.total}"></progress> `;
    write?.(
      { data: { "text/html": `<small>${bar}${text}</small>`, "text/plain": text }, metadata: {}, transient },
      shown,
    );
    shown = true;
  };
}

/**
 * Shows Markdown with computed values in it. Numbers are rounded for reading, and other values stay plain text.
 *
 * @example say`The peak is at **k = ${peak}**.`
 */
export function say(parts: TemplateStringsArray, ...values: unknown[]): void {
  const format = (value: unknown): string =>
    Array.isArray(value)
      ? value.map(format).join(", ") || "none"
      : typeof value === "number"
        ? formatNumber(value)
        : String(value);
  const joined = (escape: (text: string) => string): string =>
    parts
      .map((part, i) => part.replace(/\n[ \t]+/g, "\n") + (i < values.length ? escape(format(values[i])) : ""))
      .join("")
      .trim();
  display({ "text/markdown": joined(escapeMarkdown), "text/plain": joined(String) });
}

/** Shows TypeScript source, highlighted. */
export function showCode(source: string): void {
  display({ "text/markdown": `~~~~typescript\n${source.trim()}\n~~~~`, "text/plain": source });
}

/** Saves a figure or table in several forms, by file ending, in figures/. */
export function saveExports(name: string, forms: Record<string, string | Uint8Array>): void {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name)) {
    throw new InputError(`the name ${quote(name)} becomes a file name: use only letters, digits, dots, - and _`);
  }
  const folder = process.env.CLIQUELAB_FIGURES || join(workspaceRoot(), "figures");
  for (const [ending, content] of Object.entries(forms)) writeFileWhole(join(folder, `${name}.${ending}`), content);
}
