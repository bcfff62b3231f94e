import type { Draft } from "../draft";
import { InputError } from "../errors";
import { toLabel } from "../label-table";
import { NodesAndEdges } from "./nodes-and-edges";
import type { Text } from "./text";

export function readGraphml(text: Text, draft: Draft): void {
  const { SaxesParser } = require("saxes") as typeof import("saxes");
  const parser = new SaxesParser();
  const graph = new NodesAndEdges(draft);
  const nameKeys = new Set<string>();
  const path: string[] = [];
  let graphs = 0;
  let vertex = -1;
  let name: string | undefined;

  parser.on("error", (error) => {
    text.line = parser.line;
    throw new InputError(`the XML is damaged or cut short (${error.message.replace(/^\d+:\d+: /, "")})`);
  });
  parser.on("opentag", (tag) => {
    const attributes = tag.attributes as Record<string, string | undefined>;
    const element = tag.name.replace(/^.*:/, "");
    const parent = path.at(-1);
    text.line = parser.line;
    if (path.push(element) === 2 && element === "graph") graphs++;
    if (graphs > 1) return;
    if (element === "key" && attributes.for !== "edge" && /^(label|name)$/i.test(attributes["attr.name"] ?? "")) {
      nameKeys.add(attributes.id ?? "");
    } else if (element === "graph") {
      draft.directed ||= attributes.edgedefault === "directed";
    } else if (element === "node" && parent === "graph") {
      vertex = graph.node(attributes.id);
    } else if (element === "edge" && parent === "graph") {
      graph.edge(attributes.source, attributes.target);
      draft.directed ||= attributes.directed === "true";
    } else if (element === "hyperedge") {
      throw new InputError("hyperedges are not supported: a clique needs edges between pairs");
    } else if (element === "data") {
      draft.weighted ||= parent === "edge";
      if (parent === "node" && nameKeys.has(attributes.key ?? "")) name = "";
    }
  });
  const collect = (content: string): void => {
    if (name !== undefined) name += content;
  };
  parser.on("text", collect);
  parser.on("cdata", collect);
  parser.on("closetag", () => {
    if (path.pop() !== "data") return;
    if (name?.trim()) draft.names[vertex] = toLabel(name.trim());
    name = undefined;
  });
  parser.write(text.whole().trimStart()).close();
  text.line = 0;
  graph.finish(graphs);
}
