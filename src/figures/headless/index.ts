// Runs Plotly without a browser. It has a thread of its own, which can be ended whatever a figure makes it do.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { InputError, messageOf } from "../../base/errors";
import { interruptibly } from "../../base/interrupt";
import type { Figure } from "../render";
import type { Tasks } from "./worker";

/** Starting Plotly takes seconds, so the notebooks of one `cliquelab run` share its thread. This variable tells them. */
export const PARENT_DRAWS = "CLIQUELAB_PARENT_DRAWS";
const parentDraws = process.send !== undefined && process.env[PARENT_DRAWS] === String(process.ppid);

type Request = { task: keyof Tasks; json: string; seconds: number };

let worker: Worker | undefined;
let lastTask: Promise<unknown> = Promise.resolve();

function startWorker(): Worker {
  // By default a thread reserves far more address space for code, which `ulimit -v` may not allow.
  const started = new Worker(join(__dirname, "worker.js"), { execArgv: [], resourceLimits: { codeRangeSizeMb: 64 } });
  // An error between two tasks, from a timer that Plotly left behind, must not end the kernel.
  started.on("error", () => worker === started && (worker = undefined)).unref();
  return started;
}

/** Runs one of the worker's tasks on a figure. A task must have ended before the next is started. */
export async function inPlotly<Task extends keyof Tasks>(
  task: Task,
  figure: Figure,
  seconds = 60,
): Promise<Awaited<ReturnType<Tasks[Task]>>> {
  const request = { task, json: JSON.stringify(figure), seconds };
  if (!parentDraws) return inWorker<Awaited<ReturnType<Tasks[Task]>>>(request);
  process.send?.(request);
  const [{ result, failure }] = await once(process, "message");
  if (failure !== undefined) throw new InputError(failure);
  return result;
}

async function inWorker<Result>({ task, json, seconds }: Request): Promise<Result> {
  const own = (worker ??= startWorker());
  const stop = new AbortController();
  const tooLong = `Plotly was stopped after ${seconds} seconds. Give the figure fewer marks, bins or ticks`;
  const timer = setTimeout(() => stop.abort(new InputError(tooLong)), 1000 * seconds);
  try {
    const [{ result, failure }] = await interruptibly(
      () => stop.abort(new InputError("Interrupted.")),
      undefined,
      () => {
        own.postMessage({ task, json });
        return once(own, "message", { signal: stop.signal });
      },
    );
    if (failure !== undefined) throw new Error(failure);
    return result;
  } catch (error) {
    worker = undefined;
    void own.terminate();
    if (stop.signal.aborted) throw stop.signal.reason;
    throw new InputError(`Plotly could not draw the figure: ${messageOf(error)}`);
  } finally {
    clearTimeout(timer);
  }
}

/** Runs the tasks that a kernel sends, in turn with those of the other kernels. */
export function drawFor(kernel: ChildProcess): void {
  kernel.on("message", (request: Request) => {
    // A cell may send messages of its own.
    if (!request.task) return;
    // The kernel may have been closed in the meantime.
    const reply = (message: object): unknown => kernel.send(message, () => {});
    lastTask = lastTask
      .then(() => inWorker(request))
      .then(
        (result) => reply({ result }),
        (error) => reply({ failure: messageOf(error) }),
      );
  });
}
