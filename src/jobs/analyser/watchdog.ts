import { workerData } from 'node:worker_threads';

// On a thread of its own, because parsing holds the main one. V8's heap limit alone would miss the parsers'
// WebAssembly memory, and nothing else would stop a busy process whose parent was killed.

const limitBytes = workerData as number;
const parent = process.ppid;

setInterval(() => {
  if (process.memoryUsage.rss() > limitBytes || process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
}, 50);
