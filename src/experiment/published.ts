// The figures in Prosser's two tables. Our copy of the study came through OCR, so a single digit may be the copy's.
import tables from "./published.json";

export interface PublishedDimacsRow {
  graph: string;
  /** Null if the run hit the study's limit of four hours. */
  maxSeconds: number | null;
  maxSize: number;
  minSeconds: number | null;
  minSize: number;
}

/** Null marks a cell that is illegible in our copy. */
export interface PublishedRealRow {
  graph: string;
  group: string;
  vertices: number;
  edges: number | null;
  omega: number | null;
  maxMs: number | null;
  maxChecks: number | null;
  maxProp: number | null;
  minMs: number | null;
  minChecks: number | null;
  minProp: number | null;
}

export const TABLE_1: readonly PublishedDimacsRow[] = tables.table1;
export const TABLE_2: readonly PublishedRealRow[] = tables.table2;
