import type { Estimate } from "./statistics";

export type Verdict = "holds" | "partly" | "does not hold" | "too few samples";

/** True if the data support a part of a claim, false if they refute it, and undefined if they cannot tell. */
export type Finding = boolean | undefined;

/** Supported if the whole confidence interval lies in the range, and refuted if none of it does. */
export function within({ low, high }: Estimate, least: number, most = Infinity): Finding {
  if (low >= least && high <= most) return true;
  return high < least || low > most ? false : undefined;
}

/**
 * `holds` if every part is supported. `partly` if some are supported and others refuted, `does not hold` if parts are
 * refuted and none is supported. It is `too few samples` if nothing is refuted but a part is still open, or if the
 * claim rests on fewer than ten graphs.
 */
export function verdict(findings: readonly Finding[], graphs: number): Verdict {
  if (graphs < 10 || findings.length === 0) return "too few samples";
  if (findings.includes(false)) return findings.includes(true) ? "partly" : "does not hold";
  return findings.includes(undefined) ? "too few samples" : "holds";
}
