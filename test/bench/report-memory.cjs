// Preloaded into a benchmarked process. The figure is in kilobytes.
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => console.error(`peak memory ${process.resourceUsage().maxRSS}`));
}
