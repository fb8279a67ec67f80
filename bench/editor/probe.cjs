// Loaded into the server, it answers any message with the memory in use after collecting the garbage.
if (process.channel) {
  process.on('message', () => {
    globalThis.gc();
    globalThis.gc();
    process.send({ heap: process.memoryUsage().heapUsed, peak: process.resourceUsage().maxRSS * 1024 });
  });
}
