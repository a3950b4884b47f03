// Loaded into each measured process. It reports the peak memory at exit, and the live heap when it
// is signalled.
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (isMainThread) {
  process.on('exit', () => writeSync(2, `\npeak-kb ${process.resourceUsage().maxRSS}\n`));
  process.on('SIGUSR2', () => {
    require('node:v8').setFlagsFromString('--expose-gc');
    require('node:vm').runInNewContext('gc')();
    writeSync(2, `\nheap-bytes ${process.memoryUsage().heapUsed}\n`);
  });
}
