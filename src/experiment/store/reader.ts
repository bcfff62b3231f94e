import { readFileSync } from "node:fs";
import { keyOf, type Trial } from "../trial";
import { parseRows } from "./rows";

interface KeyedTrial {
  key: string;
  trial: Trial;
}

/** A notebook sweeps several times over the same files, and comparing a file costs far less than parsing it. */
const parsed = new Map<string, { text: string; trials: KeyedTrial[] }>();

/** Damaged lines are left in place, reported, and not returned. */
export function readTrialFile(path: string): readonly KeyedTrial[] {
  const text = readFileSync(path, "utf8");
  const known = parsed.get(path);
  if (known?.text === text) return known.trials;
  const { trials, damagedLines } = parseRows(text);
  if (damagedLines.length > 0) {
    console.warn(
      `${path}: skipped ${damagedLines.length} damaged line(s), first at line ${damagedLines[0]}. ` +
        "Their trials are computed again when needed; delete the lines to end this warning.",
    );
  }
  const keyed = trials.map((trial) => ({ key: keyOf(trial), trial }));
  parsed.set(path, { text, trials: keyed });
  return keyed;
}
