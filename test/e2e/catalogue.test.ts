import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { zipSync } from "fflate";
import { CATALOGUE, findEntry, kellerGraph, readGraph, TABLE_1, TABLE_2, toDimacs } from "../../dist";
import { downloadGraph } from "../../dist/io/catalogue/download";
import { secondsToWait } from "../../dist/io/catalogue/retry-after";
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
    { folder, timeout: 1, retries: 5, onProgress: (received) => progress.push(received) },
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

test("the command asks the mirror only for what is not on this machine, and refuses the wrong bytes", async (t) => {
  const { url, requests } = await serve(t, whole);
  const env = { CLIQUELAB_CACHE: scratch(), CLIQUELAB_GRAPHS: "", CLIQUELAB_MIRROR: url };
  const { status, stderr } = await cli(["fetch", "keller4", "karate", "--retries", "0"], { env });
  assert.deepEqual([status, requests, readdirSync(env.CLIQUELAB_CACHE)], [1, ["/marknewman-karate"], []]);
  assert.match(stderr, /the checksum is/);
  assert.match((await cli(["fetch", "karat"], { env })).stderr, /"karat" is not in the catalogue/);
  assert.match((await cli(["solve", "karate"], { env })).stderr, /cliquelab fetch karate/);
});

const refuse =
  (status, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end();
const hangUp = (response) => response.destroy();
const SIX_GRAPHS = CATALOGUE.filter(({ set }) => set === "real").slice(0, 6);
const SIX_PATHS = SIX_GRAPHS.map(({ file }) => `/${file}`);
const fetchSix = (mirror, retries = "0") =>
  cli(["fetch", ...SIX_GRAPHS.map(({ name }) => name), "--mirror", mirror, "--retries", retries], {
    env: { CLIQUELAB_CACHE: scratch(), CLIQUELAB_GRAPHS: "" },
  });

test("the command goes on past any number of missing, refused or damaged files", async (t) => {
  for (const handler of [refuse(404), refuse(403), refuse(500), half, whole]) {
    const { url, requests } = await serve(t, handler);
    const { status, stderr } = await fetchSix(url);
    assert.deepEqual([status, requests], [1, SIX_PATHS]);
    assert.match(stderr, /6 graphs not fetched/);
  }
});

test("the command gives up only on a server that answers nothing", async (t) => {
  const dead = await serve(t, hangUp);
  assert.match((await fetchSix(dead.url)).stderr, /does not answer at all.*6 graphs not fetched/s);
  assert.deepEqual(dead.requests, [...SIX_PATHS.slice(0, 3), "/"]);

  const alive = await serve(t, hangUp, hangUp, hangUp, refuse(404));
  await fetchSix(alive.url);
  assert.deepEqual(alive.requests, SIX_PATHS.toSpliced(3, 0, "/"));
  assert.match((await fetchSix("my-mirror")).stderr, /^the mirror must be an http.*"my-mirror"\ncliquelab: 6 graphs/);
});

test("Retry-After is read as seconds, or as a date by the server's clock", () => {
  const wait = (value, date = "Sun, 06 Nov 1994 08:49:37 GMT") =>
    secondsToWait(new Headers({ "retry-after": value, date }));
  for (const value of [
    "20",
    "Sun, 06 Nov 1994 08:49:57 GMT",
    "Sunday, 06-Nov-94 08:49:57 GMT",
    "Sun Nov  6 08:49:57 1994",
  ])
    assert.equal(wait(value), 20, value);
  for (const value of ["", "soon", "-5", "Sun, 06 Nov 1994 08:00:00 GMT"]) assert.equal(wait(value), 0, value);
  assert.ok(Math.abs(wait(new Date(Date.now() + 3600_000).toUTCString(), "") - 3600) < 600);
});

/** Refuses once. `gaps` gets the milliseconds from then to each later request. */
async function serveAfterPause(t, status, headers, later) {
  const gaps = [];
  let refusedAt;
  const first = (response) => {
    refusedAt = performance.now();
    refuse(status, headers)(response);
  };
  const rest = (response) => {
    gaps.push(performance.now() - refusedAt);
    later(response);
  };
  return { gaps, ...(await serve(t, first, rest)) };
}

test("no retry comes before the time that the server names", async (t) => {
  const byDate = { date: new Date(5000).toUTCString(), "retry-after": new Date(6000).toUTCString() };
  const refusals = [
    [429, { "retry-after": "1" }],
    [403, { "retry-after": "1" }],
    [503, byDate],
  ];
  await Promise.all(
    refusals.map(async ([status, headers]) => {
      const { url, gaps } = await serveAfterPause(t, status, headers, whole);
      await downloadGraph({ ...ENTRY, url }, { folder: scratch() });
      assert.ok(gaps[0] >= 990, `${status}: ${gaps}`);
    }),
  );
});

test("a pause holds for the next graph too, and one that is too long ends the command", async (t) => {
  const brief = await serveAfterPause(t, 429, { "retry-after": "2" }, refuse(404));
  assert.match((await fetchSix(brief.url)).stderr, /waiting \d s, as the server asks/);
  assert.deepEqual([brief.requests, brief.gaps[0] >= 1990], [SIX_PATHS, true]);

  const long = await serve(t, refuse(503, { "retry-after": "86400" }));
  const { status, stderr } = await fetchSix(long.url, "3");
  assert.deepEqual([status, long.requests.length], [1, 1]);
  assert.match(stderr, /pause of 86400 s, and cliquelab waits at most 300 s/);
});

test("CLIQUELAB_GRAPHS is searched first, and a file there must be the right graph", async () => {
  const env = { CLIQUELAB_CACHE: scratch(), CLIQUELAB_GRAPHS: scratch() };
  writeFileSync(join(env.CLIQUELAB_CACHE, "keller4.clq.b"), WRITERS.binaryDimacs(kellerGraph(4)));
  assert.match((await cli(["solve", "keller4"], { env })).stdout, /11 vertices/);
  mkdirSync(join(env.CLIQUELAB_GRAPHS, "dimacs"));
  writeFileSync(join(env.CLIQUELAB_GRAPHS, "dimacs", "keller4.clq"), toDimacs(readGraph(CONTENT)));
  assert.match((await cli(["solve", "keller4"], { env })).stderr, /keller4.clq is not the catalogue's keller4/);
});
