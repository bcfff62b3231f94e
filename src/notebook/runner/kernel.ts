// As much of Jupyter's messaging protocol as it takes to run cells under the real tslab kernel, without Python.
import { type ChildProcess, spawn } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Dealer, Subscriber } from "zeromq";
import { InputError } from "../../graph/errors";
import { kernelCommand } from "./kernel-spec";

export interface Message {
  type: string;
  /** The id of the request that it answers. */
  parent?: string;
  content: Record<string, unknown>;
}

const DELIMITER = "<IDS|MSG>";
const PORTS = ["shell_port", "iopub_port", "stdin_port", "control_port", "hb_port"];

async function freePorts(): Promise<Record<string, number>> {
  const servers = PORTS.map(() => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = Object.fromEntries(servers.map((server, i) => [PORTS[i], (server.address() as AddressInfo).port]));
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

export class Kernel {
  private readonly key = randomUUID();
  private readonly session = randomUUID();
  private readonly folder = mkdtempSync(join(tmpdir(), "cliquelab-kernel-"));
  private readonly shell = new Dealer({ linger: 0 });
  private readonly broadcasts = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  private child?: ChildProcess;
  private died?: Promise<never>;
  private listener: (message: Message) => void = () => {};

  async start(cwd: string, env: NodeJS.ProcessEnv): Promise<void> {
    const ports = await freePorts();
    const file = join(this.folder, "connection.json");
    writeFileSync(
      file,
      JSON.stringify({ ...ports, ip: "127.0.0.1", transport: "tcp", key: this.key, signature_scheme: "hmac-sha256" }),
    );
    const [command, ...args] = kernelCommand(file);
    const child = (this.child = spawn(command, args, { cwd, env, stdio: ["ignore", "ignore", "pipe"] }));
    let log = "";
    child.stderr.on("data", (chunk: Buffer) => (log = (log + chunk.toString()).slice(-2000)));
    this.died = once(child, "exit").then(([code, signal]) => {
      throw new InputError(`the kernel died (${signal ?? `exit status ${code}`})\n${log}`.trim());
    });
    this.died.catch(() => {});
    this.shell.connect(`tcp://127.0.0.1:${ports.shell_port}`);
    this.broadcasts.connect(`tcp://127.0.0.1:${ports.iopub_port}`);
    this.broadcasts.subscribe();
    for (const socket of [this.shell, this.broadcasts]) this.listen(socket).catch(() => {});
    // Broadcasts are lost until the subscription has arrived, so ask until one is heard.
    while (!(await Promise.race([this.request("kernel_info_request", {}, () => {}), sleep(500)])));
  }

  /** Returns whether the cell succeeded. tslab reports a failure only in the reply's status. */
  async execute(code: string, onOutput: (message: Message) => void): Promise<boolean> {
    const request = {
      code,
      silent: false,
      store_history: true,
      user_expressions: {},
      allow_stdin: false,
      stop_on_error: true,
    };
    return (await this.request("execute_request", request, onOutput)).status === "ok";
  }

  close(): void {
    this.child?.kill("SIGKILL");
    this.shell.close();
    this.broadcasts.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const start = frames.findIndex((frame) => frame.toString() === DELIMITER) + 2;
      const [header, parent, , content] = frames.slice(start, start + 4).map((frame) => JSON.parse(frame.toString()));
      this.listener({ type: header.msg_type, parent: parent?.msg_id, content });
    }
  }

  /** Resolves with the reply, once the kernel is idle again too. */
  private async request(
    type: string,
    content: object,
    onOutput: (message: Message) => void,
  ): Promise<Message["content"]> {
    const id = randomUUID();
    const header = {
      msg_id: id,
      msg_type: type,
      session: this.session,
      username: "cliquelab",
      version: "5.3",
      date: new Date().toISOString(),
    };
    const parts = [header, {}, {}, content].map((part) => JSON.stringify(part));
    const answered = new Promise<Message["content"]>((resolve) => {
      let reply: Message["content"] | undefined;
      let idle = false;
      this.listener = (message) => {
        if (message.parent !== id) return;
        if (message.type.endsWith("_reply")) reply = message.content;
        else if (message.type === "status") idle = message.content.execution_state === "idle";
        else onOutput(message);
        if (reply && idle) resolve(reply);
      };
    });
    await this.shell.send([DELIMITER, createHmac("sha256", this.key).update(parts.join("")).digest("hex"), ...parts]);
    return Promise.race([answered, this.died as Promise<never>]);
  }
}
