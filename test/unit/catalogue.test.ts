import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { zipSync } from "fflate";
import { CATALOGUE, findEntry, readGraph, TABLE_1, TABLE_2, toDimacs } from "../../dist";
import { downloadGraph } from "../../dist/graph/catalogue/download";
import { generatorFor } from "../../dist/graph/families";
import { cli } from "../support/command";
import { scratch } from "../support/files";
import { WRITERS } from "../support/writers";

const CONTENT = "p edge 3 2\ne 1 2\ne 2 3\n";
const ENTRY = {
  name: "tiny",
  file: "tiny.clq",
  home: "nowhere",
  sha256: createHash("sha256").update(CONTENT).digest("hex"),
};

/** Answers requests with the handlers in turn, and then with the last one. */
async function serve(t, ...handlers) {
  const requests = [];
  const server = createServer((request, response) =>
    handlers[Math.min(requests.push(request.url), handlers.length) - 1](response),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

const whole = (response) => response.end(CONTENT);
const half = (response) =>
  response.writeHead(200, { "content-length": CONTENT.length }).write(CONTENT.slice(0, 9), () => response.destroy());

test("the catalogue has the study's graphs, under the study's names too", () => {
  assert.deepEqual(
    ["dimacs", "real"].map((set) => CATALOGUE.filter((entry) => entry.set === set).length),
    [66, 26],
  );
  assert.equal(new Set([...TABLE_1, ...TABLE_2].map(({ graph }) => findEntry(graph).name)).size, 59 + 26);
  assert.equal(findEntry("p-hat300-1").name, "p_hat300-1");
  assert.deepEqual(
    CATALOGUE.filter(({ sha256 }) => !sha256).map(({ name }) => name),
    ["daysall"],
  );
});

test("generated graphs have the fingerprints of the public files", () => {
  const generated = CATALOGUE.filter(({ name }) => generatorFor(name));
  assert.equal(generated.length, 24);
  for (const { name, fingerprint } of generated) assert.equal(generatorFor(name)().fingerprint(), fingerprint, name);
});

test("a download survives a server error, a cut connection and a stall", async (t) => {
  const { url, requests } = await serve(
    t,
    (response) => response.writeHead(503).end(),
    half,
    () => {},
    whole,
  );
  const folder = scratch();
  const progress = [];
  const path = await downloadGraph(
    { ...ENTRY, url },
    { folder, patience: 1, retries: 5, onProgress: (received) => progress.push(received) },
  );
  assert.deepEqual(
    [readFileSync(path, "utf8"), readdirSync(folder), progress.at(-1)],
    [CONTENT, ["tiny.clq"], CONTENT.length],
  );
  assert.ok(requests.length >= 4);
});

test("a failed download leaves no file, and a missing one is not asked for twice", async (t) => {
  const faults = [
    [half, /cannot get tiny/, 2],
    [(response) => response.end("<html>"), /the checksum is/, 2],
    [(response) => response.writeHead(404).end(), /404/, 1],
  ];
  for (const [handler, message, attempts] of faults) {
    const { url, requests } = await serve(t, handler);
    const folder = scratch();
    await assert.rejects(downloadGraph({ ...ENTRY, url }, { folder, retries: 1 }), message);
    assert.deepEqual([readdirSync(folder), requests.length], [[], attempts]);
  }
});

test("a graph is taken out of its zip archive", async (t) => {
  const { url } = await serve(t, (response) =>
    response.end(zipSync({ "read.me": Buffer.from("x"), "a.net": Buffer.from(CONTENT) })),
  );
  assert.equal(
    readFileSync(await downloadGraph({ ...ENTRY, url, member: "a.net" }, { folder: scratch() }), "utf8"),
    CONTENT,
  );
});

test("with no checksum, the graph itself is checked", async (t) => {
  const { url } = await serve(t, whole);
  const entry = { ...ENTRY, url, sha256: null, fingerprint: readGraph(CONTENT).fingerprint() };
  await downloadGraph(entry, { folder: scratch() });
  await assert.rejects(
    downloadGraph({ ...entry, fingerprint: "0" }, { folder: scratch(), retries: 0 }),
    /is not the catalogue's tiny/,
  );
});

test("the command asks the mirror only for what is not at hand, and refuses the wrong bytes", async (t) => {
  const { url, requests } = await serve(t, whole);
  const env = { CLIQUELAB_CACHE: scratch(), CLIQUELAB_GRAPHS: "", CLIQUELAB_MIRROR: url };
  const { status, stderr } = await cli(["fetch", "keller4", "karate", "--retries", "0"], { env });
  assert.deepEqual([status, requests, readdirSync(env.CLIQUELAB_CACHE)], [1, ["/marknewman-karate"], []]);
  assert.match(stderr, /the checksum is/);
  assert.match((await cli(["fetch", "karat"], { env })).stderr, /"karat" is not in the catalogue/);
  assert.match((await cli(["solve", "karate"], { env })).stderr, /cliquelab fetch karate/);
});

test("CLIQUELAB_GRAPHS is searched first, and a file there must be the right graph", async () => {
  const env = { CLIQUELAB_CACHE: scratch(), CLIQUELAB_GRAPHS: scratch() };
  writeFileSync(join(env.CLIQUELAB_CACHE, "keller4.clq.b"), WRITERS.binaryDimacs(generatorFor("keller4")()));
  assert.match((await cli(["solve", "keller4"], { env })).stdout, /11 vertices/);
  mkdirSync(join(env.CLIQUELAB_GRAPHS, "dimacs"));
  writeFileSync(join(env.CLIQUELAB_GRAPHS, "dimacs", "keller4.clq"), toDimacs(readGraph(CONTENT)));
  assert.match((await cli(["solve", "keller4"], { env })).stderr, /keller4.clq is not the catalogue's keller4/);
});
