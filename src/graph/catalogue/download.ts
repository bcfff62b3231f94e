import { createHash } from "node:crypto";
import { join } from "node:path";
import { unzipSync } from "fflate";
import retry, { AbortError } from "p-retry";
import { InputError, messageOf } from "../errors";
import { writeFileWhole } from "../files";
import { readGraph } from "../read";
import type { CatalogueEntry } from "./entries";
import { cacheFolder, requireSameGraph } from "./locate";

export interface DownloadOptions {
  /** An address that holds the catalogue's files under their own names. Default: `CLIQUELAB_MIRROR`, or each entry's own. */
  mirror?: string;
  folder?: string;
  retries?: number;
  /** Seconds of silence after which an attempt is given up. */
  patience?: number;
  /** `total` is NaN if the server does not say. */
  onProgress?: (received: number, total: number) => void;
  onRetry?: (reason: string) => void;
}

/** Many times the largest file in the catalogue. */
const MAX_BYTES = 200e6;

async function receive(url: string, { patience = 30, onProgress }: DownloadOptions): Promise<Buffer> {
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(new Error(`no data for ${patience} s`)), patience * 1000);
  try {
    const response = await fetch(url, { signal: silence.signal });
    if (!response.ok || !response.body) {
      const fault = `the server answered ${response.status} ${response.statusText}`;
      throw response.status < 500 && ![408, 429].includes(response.status) ? new AbortError(fault) : new Error(fault);
    }
    const total = response.headers.has("content-encoding")
      ? NaN
      : Number(response.headers.get("content-length") ?? NaN);
    const chunks: Uint8Array[] = [];
    let received = 0;
    for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
      timer.refresh();
      chunks.push(chunk);
      if ((received += chunk.length) > MAX_BYTES)
        throw new AbortError("the server sends far more than the file should hold");
      onProgress?.(received, total);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    // fetch reports network faults as TypeErrors, which p-retry would take for bugs.
    throw error instanceof TypeError ? new Error(messageOf(error.cause ?? error)) : error;
  } finally {
    clearTimeout(timer);
    silence.abort();
  }
}

function unpackAndCheck(entry: CatalogueEntry, download: Buffer): Uint8Array {
  const { member } = entry;
  const zipped = member !== undefined && download.toString("latin1", 0, 2) === "PK";
  const content = zipped
    ? unzipSync(download, { filter: (file) => file.name === member && file.originalSize < MAX_BYTES })[member]
    : download;
  if (!content) throw new Error(`the archive has no ${member}`);
  const sha256 = createHash("sha256").update(content).digest("hex");
  if (entry.sha256 === null) requireSameGraph(readGraph(content, { name: entry.name }), entry, "the download");
  else if (sha256 !== entry.sha256) throw new Error(`the checksum is ${sha256}, not ${entry.sha256}`);
  return content;
}

/** Downloads a graph into the cache and returns its path. Only a whole, checked file ever gets there. */
export async function downloadGraph(entry: CatalogueEntry, options: DownloadOptions = {}): Promise<string> {
  const mirror = options.mirror ?? process.env.CLIQUELAB_MIRROR;
  const url = mirror ? `${mirror.replace(/\/$/, "")}/${entry.file}` : entry.url;
  const content = await retry(async () => unpackAndCheck(entry, await receive(url, options)), {
    retries: options.retries ?? 3,
    minTimeout: 300,
    onFailedAttempt: (error) => {
      if (error.retriesLeft > 0) options.onRetry?.(error.message);
    },
  }).catch((error: unknown) => {
    throw new InputError(`cannot get ${entry.name} from ${url}: ${messageOf(error)}. Its home is ${entry.home}`);
  });
  const path = join(options.folder ?? cacheFolder(), entry.file);
  writeFileWhole(path, content);
  return path;
}
