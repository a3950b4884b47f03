// Loaded into a build's process and each of its threads. CORES says how many cores the machine is
// to have, and FATE what becomes of a thread once it has delivered a few pages.
const { writeFileSync } = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const os = require('node:os');
const { isMainThread, threadId, workerData } = require('node:worker_threads');

const RESULTS_BEFORE_FATE = 10;

const FATES = {
  exits: () => process.exit(1),
  throws() {
    process.nextTick(() => {
      throw new Error('The thread broke.');
    });
  },
  hangs: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
  'runs out of memory'() {
    const hoard = [];
    while (true) hoard.push(Array.from({ length: 10_000 }, () => ({})));
  },
};

function watchResults(port) {
  const post = port.postMessage.bind(port);
  let count = 0;
  port.postMessage = (result) => {
    post(result);
    if (++count !== RESULTS_BEFORE_FATE) return;
    writeFileSync(`${process.env.SIGNALS}/${threadId}`, '');
    FATES[process.env.FATE]?.();
  };
}

if (isMainThread) {
  os.availableParallelism = () => Number(process.env.CORES);
  syncBuiltinESMExports();
} else if (workerData?.position) {
  watchResults(workerData.port);
}
