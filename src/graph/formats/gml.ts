import type { Draft } from "../draft";
import { InputError, quote } from "../errors";
import { toLabel } from "../label-table";
import { NodesAndEdges } from "./nodes-and-edges";
import type { Text } from "./text";

/** Keys and values, then the opening of the graph. */
export const GML_START = /^(\s*[A-Za-z]\w*[ \t]+("[^"]*"|[\d.]+)\s)*\s*graph\s*\[/;

function* tokens(text: Text): IterableIterator<string> {
  text.line = 1;
  for (const [token] of text.whole().matchAll(/"[^"]*"?|#.*|[[\]]|[^\s[\]"]+|\r\n?|\n/g)) {
    if (token[0] === "\r" || token[0] === "\n") text.line++;
    else if (token[0] !== "#") yield token;
    if (token[0] === '"' && token.includes("\n")) text.line += token.split("\n").length - 1;
  }
}

function unquote(token: string): string {
  if (token[0] !== '"') return token;
  const content = token.slice(1, -1);
  return content.includes("&") ? (require("entities") as typeof import("entities")).decodeHTMLStrict(content) : content;
}

export function readGml(text: Text, draft: Draft): void {
  const graph = new NodesAndEdges(draft);
  const path: string[] = [];
  let attributes = new Map<string, string>();
  let graphs = 0;
  let key: string | undefined;
  const inFirstGraph = (depth: number): boolean => path.length === depth && path[0] === "graph" && graphs === 1;
  for (const token of tokens(text)) {
    if (key === undefined && token === "]" && path.length > 0) {
      if (inFirstGraph(2) && path[1] === "node") {
        const vertex = graph.node(attributes.get("id"));
        const name = attributes.get("label") ?? attributes.get("name");
        if (name) draft.names[vertex] = toLabel(name);
      } else if (inFirstGraph(2) && path[1] === "edge") {
        graph.edge(attributes.get("source"), attributes.get("target"));
        draft.weighted ||= attributes.has("weight") || attributes.has("value");
      }
      path.pop();
    } else if (key === undefined) {
      if (!/^[A-Za-z_]/.test(token)) throw new InputError(`expected a key, but found ${quote(token)}`);
      key = token;
    } else {
      if (token === "]") throw new InputError(`${quote(key)} has no value`);
      if (token === "[") {
        if (path.push(key) === 1 && key === "graph") graphs++;
        if (path.length === 2) attributes = new Map();
      } else if (inFirstGraph(2)) attributes.set(key, unquote(token));
      else if (inFirstGraph(1) && key === "directed") draft.directed = token === "1";
      key = undefined;
    }
  }
  if (path.length > 0) throw new InputError(`the file is cut short: \`${path.at(-1)} [\` is never closed`);
  text.line = 0;
  graph.finish(graphs);
}
