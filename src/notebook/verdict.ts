// Tests a claim against confidence intervals.
import { InputError, quote } from "../base/errors";
import { say } from "./display";
import type { Row } from "../experiment/analysis/rows";
import { Estimate } from "../experiment/analysis/statistics";
import { show } from "./table";

/** What the data say of a whole claim. `verdict` has the rules, and `judge` adds `borderline`. */
export type Verdict = "holds" | "partly" | "does not hold" | "too few samples" | "borderline";

/** A finding is true if the data support a part of a claim, false if they refute it, and undefined if they cannot tell. */
export type Finding = boolean | undefined;

/**
 * Returns true if the whole confidence interval of an Estimate lies between `least` and `most`, inclusive, and false if
 * none of it does. It returns undefined if the interval crosses an end of the range, or is unknown.
 *
 * @example
 * ```ts
 * const ratio = new Estimate(2, 1.5, 3);
 * [within(ratio, 1), within(ratio, 0, 1), within(ratio, 2)]; // => [true, false, undefined]
 * ```
 */
export function within({ low, high }: Estimate, least: number, most = Infinity): Finding {
  if (low >= least && high <= most) return true;
  return high < least || low > most ? false : undefined;
}

/**
 * Returns the verdict on a claim, from the findings on its parts and the number of graphs that they rest on.
 *
 * The claim `holds` if every part is supported. It holds `partly` if some are supported and others refuted, and
 * `does not hold` if some are refuted and none is supported. There are `too few samples` if no part is refuted but one
 * is undecided, or if there are fewer than ten graphs.
 *
 * @example
 * ```ts
 * verdict([true, false], 100); // => "partly"
 * verdict([true, true], 5); // => "too few samples"
 * ```
 */
export function verdict(findings: readonly Finding[], graphs: number): Verdict {
  if (graphs < 10 || findings.length === 0) return "too few samples";
  if (findings.includes(false)) return findings.includes(true) ? "partly" : "does not hold";
  return findings.includes(undefined) ? "too few samples" : "holds";
}

/** One part of a claim: a measurement, and the range in which the claim says that it lies. */
export interface Part {
  /** What was measured, in words. */
  part: string;
  /** The measurement. Give a plain number if it has no sampling error, as for a count over a fixed list of graphs. */
  ours: Estimate | number;
  /** The least value that the claim allows. At least one of `from` and `to` is required. */
  from?: number;
  /** The greatest value that the claim allows. */
  to?: number;
  /** Whether the sample's size was chosen beforehand to decide this part. If it does not, the part is `borderline`. */
  planned?: boolean;
}

/**
 * Tests each part of a claim with `within`, and shows a table of the findings and the verdict. It also adds a row with
 * the verdict to `verdicts`, or replaces the row for the same claim, so that a cell can be run again. `columns` go
 * into that row. If all the undecided parts were `planned`, the verdict is `borderline` in place of `too few samples`.
 *
 * @example
 * ```ts
 * const verdicts: Row[] = [];
 * judge(verdicts, "min wins", [{ part: "ratio of nodes", ours: new Estimate(2, 1.5, 3), from: 1 }]);
 * verdicts; // => [{ claim: "min wins", verdict: "holds", "parts supported": "1 of 1" }]
 * ```
 */
export function judge(verdicts: Row[], claim: string, parts: readonly Part[], columns: Row = {}): void {
  if (parts.length === 0) throw new InputError(`the claim ${quote(claim)} has no parts to judge`);
  for (const { part, from, to } of parts) {
    if ((from ?? to) === undefined || !((from ?? -Infinity) <= (to ?? Infinity)))
      throw new InputError(`the part ${quote(part)} needs a range: from, to, or both in rising order`);
  }
  const findings = parts.map(({ ours, from = -Infinity, to }) =>
    within(typeof ours === "number" ? new Estimate(ours, ours, ours) : ours, from, to),
  );
  const rows = parts.map(({ part, ours, from, to, planned }, i) => ({
    part,
    "must be": from === undefined ? `≤ ${to}` : to === undefined ? `≥ ${from}` : `${from} to ${to}`,
    ours,
    finding: findings[i] === undefined ? (planned ? "borderline" : "open") : findings[i] ? "supported" : "refuted",
  }));
  const supported = `${findings.filter(Boolean).length} of ${parts.length}`;
  const found = verdict(findings, Infinity);
  const borderline = found === "too few samples" && rows.every(({ finding }) => finding !== "open");
  const row = { claim, ...columns, verdict: borderline ? "borderline" : found, "parts supported": supported };
  const earlier = verdicts.findIndex((each) => each.claim === claim);
  verdicts[earlier < 0 ? verdicts.length : earlier] = row;
  show(rows, { caption: claim });
  say`Verdict: **${row.verdict}**.`;
}
