import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, messageOf } from "../../graph/errors";
import type { Run } from "../provenance";
import { describeTrial, type Trial } from "../trial";
import { Store } from "./store";
import { TrialWriter } from "./writer";

/** Tries to keep a trial that its store could not take in a store of its own. Returns the error to show. */
export function rescue(trial: Trial, run: Run, store: Store, cause: unknown): InputError {
  let fate: string;
  try {
    const spare = new Store(mkdtempSync(join(tmpdir(), "cliquelab-rescued-")));
    spare.register([run], new Map());
    const writer = new TrialWriter(spare, run.id);
    writer.append(trial);
    writer.close();
    fate = `The last one is in ${spare.folder}: add it with \`cliquelab merge "${spare.folder}" --store "${store.folder}"\``;
  } catch {
    fate = `The last one (${describeTrial(trial)}: ${trial.status}, size ${trial.size}) will be computed again`;
  }
  return new InputError(`${messageOf(cause)}. Earlier trials are safe: make room, then run again to go on. ${fate}.`);
}
