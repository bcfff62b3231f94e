import { readFileSync } from "node:fs";
import { join } from "node:path";

// Node has WebAssembly, but TypeScript declares it only in its DOM library.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

export interface KernelMemory {
  /** Replaced whenever the memory grows, so views of it must not be kept. */
  buffer: ArrayBuffer;
}

/** Instances of a kernel, reused from search to search. Searches that overlap each get their own. */
export class KernelPool<Exports extends { memory: KernelMemory }> {
  private module?: object;
  private idle?: Exports;

  constructor(
    private readonly name: string,
    private readonly imports: object = {},
  ) {}

  take(): Exports {
    this.module ??= new WebAssembly.Module(readFileSync(join(__dirname, `${this.name}.wasm`)));
    const kernel = this.idle ?? (new WebAssembly.Instance(this.module, this.imports).exports as Exports);
    this.idle = undefined;
    return kernel;
  }

  giveBack(kernel: Exports): void {
    // WebAssembly memory never shrinks: let a large one go.
    if (kernel.memory.buffer.byteLength < 2 ** 26) this.idle = kernel;
  }
}

/** The kernels keep degrees in 15 bits. */
export const MAX_MATRIX_VERTICES = 32_767;

/** An address that a kernel exports as a variable. */
export interface Address {
  value: number;
}

/** A view of a kernel's memory, valid until the next call into the kernel. */
export function intsAt(memory: KernelMemory, address: number, length: number): Int32Array {
  return new Int32Array(memory.buffer, address >>> 0, length);
}
