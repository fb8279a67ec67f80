// Preloaded into the process under measurement: reports what all its threads used, on descriptor 3.
const { isMainThread } = process.getBuiltinModule('node:worker_threads');
const { writeSync } = process.getBuiltinModule('node:fs');

if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
