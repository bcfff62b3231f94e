import type { Draft } from "../draft";
import { readCounted } from "./counted";
import { readDimacs } from "./dimacs";
import { type EdgeListOptions, readAdjacencyList, readEdgeList } from "./edge-list";
import { readGml } from "./gml";
import { readGraphml } from "./graphml";
import { readMatrix } from "./matrix";
import { readMatrixMarket } from "./matrix-market";
import { readMetis } from "./metis";
import type { Format } from "./names";
import { readGraph6, readSparse6 } from "./nauty";
import { readPajek } from "./pajek";
import type { Text } from "./text";

type Reader = (text: Text, draft: Draft, options: EdgeListOptions) => void;

/** `dimacs` covers the binary form too. */
export const READERS: Record<Format, Reader> = {
  dimacs: readDimacs,
  edgelist: readEdgeList,
  bipartite: (text, draft, options) => readEdgeList(text, draft, { ...options, bipartite: true }),
  counted: readCounted,
  adjlist: readAdjacencyList,
  matrix: readMatrix,
  "matrix-market": readMatrixMarket,
  metis: readMetis,
  pajek: readPajek,
  gml: readGml,
  graphml: readGraphml,
  graph6: readGraph6,
  sparse6: readSparse6,
};
