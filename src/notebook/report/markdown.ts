import { existsSync, readFileSync } from "node:fs";
import { basename, extname, resolve } from "node:path";
import katexPlugin from "@vscode/markdown-it-katex";
import hljs from "highlight.js/lib/common";
import MarkdownIt from "markdown-it";
import sanitizeHtml from "sanitize-html";
import type { Bundle } from "../display";
import { escapeHtml } from "../escape";
import { joined } from "../runner/ipynb";

export interface Surroundings {
  /** The notebook's folder, for pictures. */
  folder: string;
  attachments?: Record<string, Bundle>;
  /** From a notebook's file name to its place in the report. */
  anchors: ReadonlyMap<string, string>;
}

const PICTURE_TYPES: Record<string, string> = {
  ".png": "png",
  ".jpg": "jpeg",
  ".jpeg": "jpeg",
  ".gif": "gif",
  ".svg": "svg+xml",
  ".webp": "webp",
};

export function highlighted(code: string, language = "typescript"): string {
  return hljs.getLanguage(language) ? hljs.highlight(code, { language, ignoreIllegals: true }).value : escapeHtml(code);
}

export function dataUrl(type: string, content: string | Buffer): string {
  return `data:${type};base64,${Buffer.from(content).toString("base64")}`;
}

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

function embeddedPicture(address: string, { folder, attachments }: Surroundings): string | undefined {
  if (address.startsWith("data:image/")) return address;
  const [type, content] = Object.entries(attachments?.[decoded(address).replace(/^attachment:/, "")] ?? {})[0] ?? [];
  if (type) return `data:${type};base64,${joined(content).replace(/\s/g, "")}`;
  const path = resolve(folder, decoded(address));
  const kind = PICTURE_TYPES[extname(path).toLowerCase()];
  return kind && existsSync(path) ? dataUrl(`image/${kind}`, readFileSync(path)) : undefined;
}

/** Keeps the formatting, and nothing that runs or loads. Pictures are embedded; those on the web become links. */
export function sanitised(html: string, surroundings: Surroundings): string {
  return sanitizeHtml(html, {
    allowedTags: [...sanitizeHtml.defaults.allowedTags, "img", "details", "summary", "del", "ins"],
    allowedAttributes: {
      "*": ["class", "style", "title", "align", "colspan", "rowspan", "start"],
      a: ["href"],
      img: ["src", "alt", "width"],
    },
    allowedStyles: { "*": { "text-align": [/^\w+$/], color: [/^#?\w+$/], "background-color": [/^#?\w+$/] } },
    allowedSchemesByTag: { img: ["data"] },
    transformTags: {
      a: (tagName, attribs) => {
        const anchor = surroundings.anchors.get(basename(decoded(attribs.href ?? "")));
        return { tagName, attribs: anchor ? { href: `#${anchor}` } : attribs };
      },
      img: (tagName, attribs): sanitizeHtml.Tag => {
        const src = embeddedPicture(attribs.src ?? "", surroundings);
        if (src) return { tagName, attribs: { ...attribs, src } };
        return {
          tagName: "a",
          attribs: { href: attribs.src ?? "" },
          text: `[picture not included: ${attribs.alt || attribs.src}]`,
        };
      },
    },
  });
}

/** Typeset formulas wait here while the rest is sanitised, which would strip their markup. */
type Formulas = string[];

const markdown = new MarkdownIt({ html: true, highlight: highlighted }).use(katexPlugin, { enableBareBlocks: true });
for (const [name, typeset] of Object.entries(markdown.renderer.rules)) {
  if (!name.startsWith("math_") || !typeset) continue;
  markdown.renderer.rules[name] = (tokens, index, options, environment: { formulas: Formulas }, self) =>
    `<span class="formula-${environment.formulas.push(typeset(tokens, index, options, environment, self)) - 1}"></span>`;
}

export function renderMarkdown(source: string, surroundings: Surroundings): string {
  const formulas: Formulas = [];
  const html = sanitised(markdown.render(source, { formulas }), surroundings);
  return html.replace(/<span class="formula-(\d+)"><\/span>/g, (_, index: string) => formulas[Number(index)] ?? "");
}
