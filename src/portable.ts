// The part of "cliquelab" that needs no files and no threads. It is all that a browser gets.
export { type BuildOptions, type FrameLike, type FrameOptions, graphFromEdges, graphFromFrame } from "./graph/build";
export { CATALOGUE, type CatalogueEntry, findEntry } from "./graph/catalogue/entries";
export { complement } from "./graph/complement";
export { InputError } from "./graph/errors";
export { cFatGraph, hammingGraph, johnsonGraph, kellerGraph, mannGraph } from "./graph/families";
export type { FormatName } from "./graph/formats/names";
export { Graph, type Label } from "./graph/graph";
export { LIMITS } from "./graph/limits";
export { modelRbGraph, type ModelRbOptions } from "./graph/model-rb";
export { randomGraph } from "./graph/random";
export { type GraphInput, readGraph, type ReadOptions } from "./graph/read";
export type { Reading } from "./graph/reading";
export { relabel } from "./graph/relabel";
export { subgraph } from "./graph/subgraph";
export { toDimacs, toEdgeList } from "./graph/write";
export type { Weights } from "./graph/weights";

export type { Bound, BoundName } from "./solver/bounds";
export { Candidates } from "./solver/candidates";
export { colour, type ColouringMethod } from "./solver/colouring";
export { maxDeg, minDeg, type Select } from "./solver/heuristics";
export type { Step } from "./solver/steps";
export { expectedSolutions, kappa } from "./solver/theory";
export type { Endings, Trace, TraceDepth, TraceNode, TraceOptions } from "./solver/trace";

export { UnsoundBound } from "./engine/bound-check";
export {
  cliqueCounts,
  type CliqueKind,
  cliquesOfSize,
  countCliques,
  type ListOptions,
  maximalCliques,
  maximumCliques,
  type ScopeOptions,
} from "./engine/enumerate";
export { largestCliques } from "./engine/enumerate/largest";
export { findClique, maximumClique } from "./engine/solve";
export { type StepOptions, steps } from "./engine/steps";
export type { SearchTree, Tally, TreeCell } from "./engine/tree";
export type { Algorithm, Improvement, SearchProgress, SolveOptions, SolveResult, Status } from "./engine/types";

export { range } from "./experiment/grid";
export { type PublishedDimacsRow, type PublishedRealRow, TABLE_1, TABLE_2 } from "./experiment/published";
