import { type Draft, wholeNumber } from "../draft";
import { InputError, quote } from "../errors";
import { toLabel } from "../label-table";
import { isNumeric, quotedWords, type Text } from "./text";

type LineReader = (fields: string[]) => void;

class PajekReader {
  private read?: LineReader;
  private declared = false;
  /** In a two-mode network, the number of vertices in the first mode. */
  private firstMode = 0;
  private cellsLeft = 0;
  private byName?: Map<string, number>;

  constructor(private readonly draft: Draft) {}

  readAll(text: Text): void {
    for (const line of text.lines()) {
      const fields = quotedWords(line.trim());
      if (fields.length === 0 || /^\s*[%#]/.test(line)) continue;
      if (/^\s*\*/.test(line)) {
        if (!this.openSection(fields)) break;
      } else if (this.read) this.read(fields);
      else throw new InputError(`expected *Vertices, but found ${quote(line)}`);
    }
    if (!this.declared) throw new InputError("there is no *Vertices line");
    this.requireWholeMatrix();
  }

  /** Returns false where the first network of a project file ends. */
  private openSection([keyword, ...values]: string[]): boolean {
    const { draft } = this;
    const section = keyword.slice(1).toLowerCase();
    this.requireWholeMatrix();
    if (this.declared && ["network", "partition", "vector", "permutation", "cluster", "hierarchy"].includes(section)) {
      draft.notices.push(`read the first network only, and ignored everything from ${keyword} on`);
      return false;
    }
    if (section === "network") return true;
    if (section === "vertices" && !this.declared) {
      draft.number(wholeNumber(values[0], "the number of vertices"));
      this.firstMode = /^\d+$/.test(values[1] ?? "") ? Math.min(Number(values[1]), draft.vertexCount) : 0;
      this.declared = true;
      this.read = ([number, name]) => {
        const vertex = draft.numbered(number);
        if (name) draft.names[vertex] = toLabel(name);
      };
    } else if (this.declared && /^(arcs|edges)(list)?$/.test(section)) {
      this.read = (fields) => this.readEdges(fields, section);
    } else if (this.declared && section === "matrix") {
      this.read = this.matrixReader();
    } else throw new InputError(`unexpected section ${quote(keyword)}`);
    return true;
  }

  private readEdges(fields: string[], section: string): void {
    const { draft } = this;
    const from = this.vertex(fields[0]);
    draft.directed ||= section.startsWith("arcs");
    if (section.endsWith("list")) {
      for (let i = 1; i < fields.length; i++) draft.edges.add(from, this.vertex(fields[i]));
    } else {
      draft.edges.add(from, this.vertex(fields[1]));
      draft.weighted ||= fields.length > 2 && Number(fields[2]) !== 1;
    }
  }

  /** Edges may give a vertex by its name. */
  private vertex(field: string | undefined): number {
    if (field === undefined || /^\d+$/.test(field)) return this.draft.numbered(field);
    this.byName ??= new Map(Object.entries(this.draft.names).map(([vertex, name]) => [String(name), Number(vertex)]));
    return this.byName.get(field) ?? this.draft.numbered(field);
  }

  private matrixReader(): LineReader {
    const { draft, firstMode } = this;
    const columns = draft.vertexCount - firstMode;
    let cell = 0;
    this.cellsLeft = (firstMode || columns) * columns;
    draft.bothWays = firstMode === 0;
    return (fields) => {
      for (const field of fields) {
        if (!isNumeric(field) || this.cellsLeft-- === 0)
          throw new InputError(`unexpected matrix entry ${quote(field)}`);
        if (Number(field) !== 0) draft.edges.add(Math.floor(cell / columns), firstMode + (cell % columns));
        draft.weighted ||= Number(field) !== 0 && Number(field) !== 1;
        cell++;
      }
    };
  }

  private requireWholeMatrix(): void {
    if (this.cellsLeft > 0) throw new InputError(`the *Matrix is cut short: ${this.cellsLeft} entries are missing`);
  }
}

export function readPajek(text: Text, draft: Draft): void {
  new PajekReader(draft).readAll(text);
}
