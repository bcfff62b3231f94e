// A small client for Jupyter's messaging protocol, which runs cells in the real tslab kernel without needing Python.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Dealer, Subscriber } from "zeromq";
import { InputError } from "../../base/errors";
import { drawFor, PARENT_DRAWS } from "../../figures/headless";
import { Session } from "../../notebook/kernel/wire";
import { kernelCommand } from "../../notebook/kernel/kernelspec";

/**
 * A kernel runs much code only briefly. These flags save a fifth of its CPU time: V8 collects garbage less often, and
 * optimises only what stays hot. Later versions of Node do not know the second.
 */
const V8_FLAGS = [
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=1000000"] : []),
];

export interface Message {
  type: string;
  content: Record<string, unknown>;
}

const PORTS = ["shell_port", "iopub_port", "stdin_port", "control_port", "hb_port"];

/** A pending request is polled at this interval, in milliseconds. */
const TICK = 500;
const TICKS_TO_START = 240;

/** A request to the kernel, with what has come back for it so far. */
interface PendingRequest {
  onOutput(message: Message): void;
  settle(): void;
  reply?: Message["content"];
  idle: boolean;
  /** This counts the ticks since its last message. A clock would time out wrongly when this process itself is busy. */
  quietTicks: number;
}

async function freePorts(): Promise<Record<string, number>> {
  const servers = PORTS.map(() => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = Object.fromEntries(servers.map((server, i) => [PORTS[i], (server.address() as AddressInfo).port]));
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

function describeExit(status: number | null, signal: string | null, log: string): string {
  const hint = /out of memory|allocation failed|bad_alloc/i.test(log)
    ? ": it ran out of memory. Keep less in variables, or allow more, as with NODE_OPTIONS=--max-old-space-size=8192"
    : signal === "SIGKILL"
      ? ": it was killed, as happens when the machine runs out of memory"
      : `\n${log.slice(-2000)}`;
  return `the kernel died (${signal ?? `exit status ${status}`})${hint}`.trim();
}

export class Kernel {
  /** The kernel's description of its language, which Jupyter keeps in a notebook. */
  languageInfo?: { name?: string };
  private readonly key = randomUUID();
  private readonly session = new Session(this.key);
  private readonly folder = mkdtempSync(join(tmpdir(), "cliquelab-kernel-"));
  private readonly shell = new Dealer({ linger: 0, sendTimeout: 0 });
  private readonly control = new Dealer({ linger: 0, sendTimeout: 0 });
  private readonly iopub = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  private readonly requests = new Map<string, PendingRequest>();
  private child?: ChildProcess;
  private failure?: unknown;

  /** Once a cell has finished, its last message is given up for lost after `ticksForReply` ticks. */
  constructor(private readonly ticksForReply = 30) {}

  async start(cwd: string, env: NodeJS.ProcessEnv): Promise<void> {
    const ports = await freePorts();
    const file = join(this.folder, "connection.json");
    const connection = { ...ports, ip: "127.0.0.1", transport: "tcp", key: this.key, signature_scheme: "hmac-sha256" };
    writeFileSync(file, JSON.stringify(connection));
    const [command, ...args] = kernelCommand(file);
    const child = (this.child = spawn(command, [...V8_FLAGS, ...args], {
      cwd,
      env: { ...env, JPY_PARENT_PID: String(process.pid), [PARENT_DRAWS]: String(process.pid) },
      // A program that a cell starts prints to the terminal, as under Jupyter.
      stdio: ["ignore", 2, "pipe", "ipc"],
      serialization: "advanced",
    }));
    drawFor(child);
    let log = "";
    child.stderr?.on("data", (chunk: Buffer) => (log = (log + chunk.toString()).slice(-20_000)));
    const fail = (error: unknown): void => void (this.failure ??= error);
    // The delay lets the last of the kernel's error output arrive.
    child.on("exit", (status, signal) =>
      setTimeout(() => fail(new InputError(describeExit(status, signal, log))), 100),
    );
    child.on("error", fail);
    this.shell.connect(`tcp://127.0.0.1:${ports.shell_port}`);
    this.control.connect(`tcp://127.0.0.1:${ports.control_port}`);
    this.iopub.connect(`tcp://127.0.0.1:${ports.iopub_port}`);
    this.iopub.subscribe();
    for (const socket of [this.shell, this.control, this.iopub]) this.listen(socket).catch(fail);
    // IOPub messages are lost until the subscription reaches the kernel, so repeat the request until one arrives.
    for (let ticks = 0; !this.languageInfo; ticks++) {
      if (ticks === TICKS_TO_START) throw new InputError(`the kernel did not start\n${log}`.trim());
      const info = await this.send(this.control, "kernel_info_request", {});
      if (await this.answeredInTick(info)) this.languageInfo = info.reply?.language_info as object;
    }
  }

  /** Returns whether the cell succeeded. */
  async execute(code: string, onOutput: (message: Message) => void): Promise<boolean> {
    this.requests.clear();
    const cell = await this.send(
      this.shell,
      "execute_request",
      { code, allow_stdin: false, stop_on_error: false },
      onOutput,
    );
    let probe: PendingRequest | undefined;
    for (let ended = false, ticks = 1; !(await this.answeredInTick(cell)); ticks++) {
      ended ||= cell.idle || cell.reply !== undefined || probe?.reply?.execution_state === "idle";
      if (ended && ++cell.quietTicks > this.ticksForReply) {
        throw new InputError("the kernel finished the cell, but its reply was lost, and some output may be too");
      }
      if (ticks % this.ticksForReply === 0 && (!probe || probe.reply))
        probe = await this.send(this.control, "kernel_info_request", {});
    }
    return cell.reply?.status === "ok";
  }

  close(): void {
    this.failure ??= new InputError("the kernel was closed");
    this.child?.kill("SIGKILL");
    for (const socket of [this.shell, this.control, this.iopub]) socket.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const message = this.session.decode(frames);
      const request = this.requests.get(message?.parent.msg_id ?? "");
      if (!message || !request) continue;
      const { header, content } = message;
      request.quietTicks = 0;
      if (header.msg_type.endsWith("_reply")) request.reply = content;
      else if (header.msg_type === "status") request.idle = content.execution_state === "idle";
      else request.onOutput({ type: header.msg_type, content });
      if (request.reply && request.idle) request.settle();
    }
  }

  /** Waits for up to one tick. A request is answered once it has its reply and the kernel is idle again. */
  private async answeredInTick(request: PendingRequest): Promise<boolean> {
    const answered = (): boolean => request.reply !== undefined && request.idle;
    let timer: NodeJS.Timeout | undefined;
    if (!answered()) await new Promise<void>((settle) => (timer = setTimeout((request.settle = settle), TICK)));
    clearTimeout(timer);
    if (this.failure && !answered()) throw this.failure;
    return answered();
  }

  private async send(
    socket: Dealer,
    type: string,
    content: object,
    onOutput: PendingRequest["onOutput"] = () => {},
  ): Promise<PendingRequest> {
    const id = randomUUID();
    const request = { onOutput, settle: (): void => {}, idle: false, quietTicks: 0 };
    this.requests.set(id, request);
    await socket.send(this.session.encode(type, content, {}, id));
    return request;
  }
}
