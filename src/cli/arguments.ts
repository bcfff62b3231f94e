// Parsers for option values, and the options that several subcommands share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { loadGraph } from "../graph/catalogue";
import { complement } from "../graph/complement";
import { FORMAT_NAMES } from "../graph/formats/names";
import type { Graph, Label } from "../graph/graph";
import type { ReadOptions } from "../graph/read";

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number ${range}.`);
  };
}

export function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Expected a number of seconds above 0.");
}

export function threadsOption(description: string): Option {
  return new Option("--threads <n>", `${description} (default: all cores)`).argParser(wholeNumber(1, 1024));
}

export function storeOption(): Option {
  return new Option("--store <folder>", "the results store (default: the workspace's data/)");
}

export interface GraphFlags extends ReadOptions {
  complement?: boolean;
}

export function withGraphInput(command: Command): Command {
  return command
    .argument("<graph>", "a file, a catalogue name such as keller4, or - for standard input")
    .addOption(new Option("--format <name>", "the file's format (default: recognised)").choices(FORMAT_NAMES))
    .option("--header", "the edge list's first row names its columns")
    .option("--no-header", "the edge list's first row is an edge")
    .option("--encoding <name>", "the file's text encoding, such as windows-1250")
    .option("--complement", "swap edges and non-edges, so that cliques are independent sets");
}

/** Reads the graph, and says on standard error what was dropped or ignored. */
export function inputGraph(source: string, flags: GraphFlags): Graph {
  const graph = loadGraph(source, { format: flags.format, header: flags.header, encoding: flags.encoding });
  for (const notice of graph.notices) console.error(`notice: ${notice}`);
  return flags.complement ? complement(graph) : graph;
}

/** Labels separated by spaces. One that has a space, a quote or a control character is written as in JSON. */
export function formatClique(clique: readonly Label[]): string {
  return clique
    .map((label) => (typeof label === "string" && /[\s"\p{Cc}]/u.test(label) ? JSON.stringify(label) : label))
    .join(" ");
}
