import { EdgeBuffer } from "./edge-buffer";
import { counted, InputError, quote } from "./errors";
import { Graph, type Label } from "./graph";
import { doubtsAboutIds, LabelTable, plainInteger } from "./label-table";
import { requireWithinLimit } from "./limits";

/** A graph under construction. It keeps count of what is dropped or ignored, so that the user can be told. */
export class Draft {
  readonly edges = new EdgeBuffer();
  directed = false;
  weighted = false;
  /** The format lists each edge from both ends, so that the second time is no repeat. */
  bothWays = false;
  /** The number of edge records that a header announced. */
  promised?: number;
  /** Names for some vertices, by position. They replace the numbers or ids if they tell all vertices apart. */
  readonly names: Label[] = [];
  readonly notices: string[] = [];
  private readonly ids = new LabelTable();
  private numbering?: { count: number; first: number };

  get vertexCount(): number {
    return this.numbering?.count ?? this.ids.size;
  }

  get records(): number {
    return this.edges.pairs + this.edges.loops;
  }

  /** Declares the vertices `first` to `first + count - 1`. */
  number(count: number, first = 1): void {
    requireWithinLimit("vertices", count);
    this.numbering = { count, first };
  }

  /** The position of a declared vertex. */
  numbered(text: string | undefined): number {
    const { count, first } = this.numbering as { count: number; first: number };
    let value = plainInteger(text ?? "");
    if (value < 0) value = wholeNumber(text, "a vertex number");
    if (value >= first && value < first + count) return value - first;
    throw new InputError(`vertex ${value} is outside the declared range, ${first} to ${first + count - 1}`);
  }

  /** The position of a vertex that is known by its id, and comes into being on first mention. */
  named(id: Label): number {
    return this.ids.positionOf(id);
  }

  finish(name: string): Graph {
    const { edges, vertexCount, records } = this;
    let labels: Label[] | number = this.numbering?.first ?? 0;
    let newPosition: Int32Array | undefined;
    if (!this.numbering) {
      ({ labels, newPosition } = this.ids.finish());
      edges.renumber(newPosition);
      this.notices.push(...doubtsAboutIds(labels));
    }
    const adjacency = edges.toAdjacency(vertexCount);
    labels = this.withNames(labels, newPosition);
    return new Graph(adjacency, { name, labels, notices: this.allNotices(records, adjacency.targets.length / 2) });
  }

  private withNames(labels: Label[] | number, newPosition?: Int32Array): Label[] | number {
    if (this.names.length === 0) return labels;
    const named =
      typeof labels === "number" ? Array.from({ length: this.vertexCount }, (_, v): Label => v + labels) : [...labels];
    this.names.forEach((name, position) => (named[newPosition?.[position] ?? position] = name));
    if (new Set(named.map(String)).size === named.length) return named;
    this.notices.push("some vertices share a name, so answers use the vertices' numbers or ids");
    return labels;
  }

  private allNotices(records: number, edgeCount: number): string[] {
    const { promised, edges } = this;
    const notices = [...this.notices];
    // Some headers count each edge from both ends, and some files list it so.
    if (promised !== undefined && ![records, 2 * records, edgeCount, 2 * edgeCount].includes(promised)) {
      const warning = records < promised ? "; it may be cut short" : "";
      notices.push(
        `the header promises ${counted(promised, "edge")} but the file has ${records.toLocaleString("en-US")}${warning}`,
      );
    }
    const repeats = edges.pairs - edgeCount * (this.bothWays ? 2 : 1);
    if (edges.loops > 0) notices.push(`dropped ${counted(edges.loops, "loop")}`);
    if (repeats > 0) notices.push(`dropped ${counted(repeats, "duplicate edge")} (repeated or reversed)`);
    if (this.directed || repeats < 0) notices.push("ignored direction: an arc either way counts as an edge");
    if (this.weighted) notices.push("ignored weights and other attributes");
    return notices;
  }
}

export function wholeNumber(text: string | undefined, what: string): number {
  if (text !== undefined && /^\+?\d+(\.0*)?$/.test(text)) return Number(text);
  throw new InputError(`expected ${what}, but found ${text === undefined ? "the end of the line" : quote(text)}`);
}
