// The study's algorithms on large sparse graphs, as whole commands: start-up and reading included.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import seedrandom from "seedrandom";
import { TABLE_2 } from "../../dist";
import { scratch } from "../support/files";
import { figure, heading, locate, quickest, row, solveCold, target } from "./common";

/** Preferential attachment, five edges a vertex, which gives hubs as real networks have. */
function writeNetwork(edges) {
  const random = seedrandom("network");
  const ends = [0, 1];
  const lines = [];
  for (let edge = 10; lines.length < edges; edge++) {
    const pair = [Math.floor(edge / 5), ends[Math.floor(random() * ends.length)]];
    ends.push(...pair);
    lines.push(pair.join(" "));
  }
  const path = join(scratch(), "network.txt");
  writeFileSync(path, lines.join("\n"));
  return path;
}

function measure(name, source) {
  const [min, max] = ["min", "max"].map((algorithm) =>
    quickest(() => solveCold(source, "--algorithm", algorithm), "wall"),
  );
  row(name, min.edges, min.wall, Math.round(min.megabytes), max.wall, Math.round(max.megabytes));
  return { min, max };
}

export function sparse() {
  heading("Sparse graphs, whole command", "graph", "edges", "MCmin (s)", "MB", "MCmax (s)", "MB");
  const table = locate(TABLE_2.map(({ graph }) => graph)).map(({ name, source }) => measure(name, source));
  const [web] = locate(["NDwww"]).map(({ name, source }) => measure(name, source));
  const [small, large] = [500_000, 5_000_000].map((edges) => measure("generated network", writeNetwork(edges)));
  const slowest = Math.max(...table.flatMap(({ min, max }) => [min.wall, max.wall]));
  if (table.length > 0)
    target(`Slowest of ${table.length} Table II graphs ${figure(slowest)} s, under 2 s`, slowest < 2);
  if (web) target("NDwww with MCmin under 15 s and 600 MB", web.min.wall < 15 && web.min.megabytes < 600);
  for (const name of ["min", "max"]) {
    const [time, memory] = ["wall", "megabytes"].map((unit) => large[name][unit] / small[name][unit]);
    target(
      `Ten times the edges with MC${name}: ${figure(time)} times the time and ${figure(memory)} times the memory, at most 15`,
      time <= 15 && memory <= 15,
    );
  }
}
