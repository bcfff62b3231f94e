import type { Draft } from "../draft";
import { InputError, quote } from "../errors";

/** Nodes and edges of the formats that give vertices ids and may mention them before declaring them. */
export class NodesAndEdges {
  private readonly declared = new Set<number>();

  constructor(private readonly draft: Draft) {}

  node(id: string | undefined): number {
    if (id === undefined) throw new InputError("a node has no id");
    const vertex = this.draft.named(id);
    if (this.declared.has(vertex)) throw new InputError(`two nodes have the id ${quote(id)}`);
    this.declared.add(vertex);
    return vertex;
  }

  edge(source: string | undefined, target: string | undefined): void {
    if (source === undefined || target === undefined) throw new InputError("an edge lacks its source or its target");
    this.draft.edges.add(this.draft.named(source), this.draft.named(target));
  }

  finish(graphs: number): void {
    if (graphs === 0) throw new InputError("the file holds no graph");
    if (graphs > 1) this.draft.notices.push(`read the first of ${graphs} graphs`);
    const undeclared = this.draft.vertexCount - this.declared.size;
    if (undeclared > 0) this.draft.notices.push(`edges mention ${undeclared} undeclared node(s), which were added`);
  }
}
