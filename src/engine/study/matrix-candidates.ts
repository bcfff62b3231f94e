// The P that a user's function sees in the WebAssembly search: a view of its memory, with the answers of the plain P.
import { requireChoice } from "../../base/checks";
import { InputError } from "../../base/errors";
import type { Graph } from "../../graph/graph";
import { Candidates, warnIfNoScore } from "../../solver/candidates";
import { COLOURING_METHODS, type ColouringMethod } from "../../solver/colouring";
import type { Search } from "../../solver/search";
import { changedCandidates } from "./strategy";
import type { MemoryReader } from "./memory-reader";

// An item of the list in memory is two integers: a vertex, and its entry. See wasm/candidate-queries.ts.
const ITEM = 2;
const NO_ENTRY = -1;
const NO_CURSOR = -(2 ** 30);
const NO_VERTICES: number[] = [];

function isGreedy(method: ColouringMethod): boolean {
  if (method !== "dsatur" && method !== "greedy") requireChoice("a colouring", method, COLOURING_METHODS);
  return method === "greedy";
}

/**
 * It reads the WebAssembly memory while the function that was given it runs. If it is kept for longer, it answers from
 * a plain copy for as long as the search is below its node, and after that it throws.
 */
export class MatrixCandidates extends Candidates {
  private attached = false;
  private indexed = false;
  /** Where its vertices are listed, and how many there are. The count is -1 once that list is gone. */
  private listAt = 0;
  private count = -1;
  /** The vertex being scored. V8 sees that a score asks about this very one, and drops the look-up altogether. */
  private cursor = NO_CURSOR;
  private cursorEntry = NO_ENTRY;
  private copy: Candidates | undefined = undefined;

  constructor(
    graph: Graph,
    clique: number[],
    search: Search,
    private readonly reader: MemoryReader,
    readonly nodeId: number,
  ) {
    super(graph, NO_VERTICES, clique, search);
  }

  attach(list: number, size: number): void {
    this.attached = true;
    this.indexed = false;
    this.listAt = list >>> 2;
    this.count = size;
    this.copy = undefined;
  }

  detach(): void {
    this.attached = false;
    this.cursor = NO_CURSOR;
    this.cursorEntry = NO_ENTRY;
  }

  expire(): void {
    this.detach();
    this.count = -1;
  }

  /** Returns the matrix row of a vertex of P, and -1 for anything else. */
  row(v: number): number {
    return this.entry(v) >> 16;
  }

  override get size(): number {
    return this.count >= 0 ? this.count : this.plain().size;
  }

  override get vertices(): number[] {
    return this.attached ? this.reader.read(this.listAt, this.count, ITEM) : this.plain().vertices;
  }

  override get edgeCount(): number {
    return this.attached ? this.reader.wasm.edgesAmongNeighbours(-1) : this.plain().edgeCount;
  }

  override has(v: number): boolean {
    return this.attached ? this.entry(v) >= 0 : this.plain().has(v);
  }

  override degree(v: number): number {
    return v === this.cursor ? (this.count - (this.cursorEntry & 0xffff)) | 0 : this.degreeOfOther(v);
  }

  override neighbours(v: number): number[] {
    const { reader } = this;
    const row = this.row(v);
    if (row >= 0) return reader.read(reader.answerAt, reader.wasm.neighbours(row), 1);
    return this.attached ? this.vertices.filter((w) => this.graph.adjacent(v, w)) : this.plain().neighbours(v);
  }

  override forNeighbours(v: number, visit: (w: number) => void): void {
    for (const w of this.neighbours(v)) visit(w);
  }

  override least(score: (v: number) => number): number {
    return this.attached && this.count > 0 ? this.choose(score, false) : this.plain().least(score);
  }

  // Through `least`, the scores would be negated into floating point.
  override greatest(score: (v: number) => number): number {
    return this.attached && this.count > 0 ? this.choose(score, true) : this.plain().greatest(score);
  }

  override colouring(method: ColouringMethod = "dsatur"): number[][] {
    if (!this.attached) return this.plain().colouring(method);
    const { ints, answerAt } = this.reader;
    const classes: number[][] = [];
    for (let colours = this.colours(method); colours > 0; colours--) classes.push([]);
    for (let at = this.listAt; at < this.listAt + ITEM * this.count; at += ITEM)
      classes[ints[answerAt + (ints[at + 1] >> 16)]].push(ints[at]);
    return classes;
  }

  override colours(method: ColouringMethod = "dsatur"): number {
    return this.attached ? this.reader.wasm.coloursAmongNeighbours(-1, isGreedy(method)) : this.plain().colours(method);
  }

  override edgesAmongNeighbours(v: number): number {
    const row = this.row(v);
    return row >= 0 ? this.reader.wasm.edgesAmongNeighbours(row) : super.edgesAmongNeighbours(v);
  }

  override coloursAmongNeighbours(v: number, method: ColouringMethod = "dsatur"): number {
    const row = this.row(v);
    return row >= 0
      ? this.reader.wasm.coloursAmongNeighbours(row, isGreedy(method))
      : super.coloursAmongNeighbours(v, method);
  }

  override remove(): void {
    throw changedCandidates();
  }

  /** Unrolling this loop would gain a tenth, but leave V8 no room to inline a longer score. */
  private choose(score: (v: number) => number, greatest: boolean): number {
    const { ints } = this.reader;
    const end = this.listAt + ITEM * this.count;
    let chosen = this.listAt;
    let best = score(this.visit(ints, chosen));
    for (let at = chosen + ITEM; at < end; at = (at + ITEM) | 0) {
      const value = score(this.visit(ints, at));
      if (greatest ? value > best : value < best) {
        chosen = at;
        best = value;
      }
    }
    warnIfNoScore(best);
    return this.visit(ints, chosen);
  }

  private visit(ints: Int32Array, at: number): number {
    this.cursorEntry = ints[(at + 1) | 0];
    return (this.cursor = ints[at]);
  }

  private entry(v: number): number {
    return v === this.cursor ? this.cursorEntry : this.lookUp(v);
  }

  private degreeOfOther(v: number): number {
    const entry = this.lookUp(v);
    return entry >= 0
      ? this.count - (entry & 0xffff)
      : this.attached
        ? this.neighbours(v).length
        : this.plain().degree(v);
  }

  private lookUp(v: number): number {
    if (!this.attached) return NO_ENTRY;
    const { ints, items } = this.reader;
    const { listAt, count } = this;
    if (!this.indexed) for (let i = 0; i < count; i++) items[ints[listAt + ITEM * i]] = i;
    this.indexed = true;
    const at = listAt + ITEM * items[v];
    return items[v] < count && ints[at] === v ? ints[at + 1] : NO_ENTRY;
  }

  private plain(): Candidates {
    if (this.count < 0) {
      throw new InputError("P was kept for later, but the search has left that subproblem. Keep P.vertices instead");
    }
    this.reader.refresh();
    this.copy ??= new Candidates(this.graph, this.reader.read(this.listAt, this.count, ITEM), this.clique, this.search);
    return this.copy;
  }
}
