// Usage, after a build: node tests/fuzz/run.mjs MINUTES [FILE...]
// Fuzzes the readers and the opening of documents, from our own seeds and from any files that are named.
// The trials run in a thread, so that one that hangs is caught.
import { readFileSync } from 'node:fs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { DOCUMENTS, FILES } from './seeds.mjs';
import { tryDocument, tryFile } from './trials.mjs';

/** No input is over a megabyte, so even a busy machine is done long before. */
const HANG_MS = 60_000;

const { files, firstSeed } = workerData ?? { files: process.argv.slice(3) };
const cases = [
  ...Object.entries(FILES).map(([name, input]) => ({ name, input, trial: tryFile, every: 1 })),
  // These take many times as long.
  ...files.map((name) => ({ name, input: readFileSync(name), trial: tryFile, every: 20 })),
  ...Object.entries(DOCUMENTS).map(([name, input]) => ({ name, input, trial: tryDocument, every: 11 })),
];

async function work() {
  const product = await import('../../dist/index.js');
  for (let seed = firstSeed; ; seed++) {
    for (const { name, input, trial } of cases.filter(({ every }) => seed % every === 0)) {
      parentPort.postMessage({ name, seed });
      const outcome = await trial(product, input, seed).catch((error) => ({ fault: error.stack }));
      parentPort.postMessage({ outcome });
    }
  }
}

function watch() {
  const counts = { read: 0, refused: 0, faults: 0 };
  const told = new Set();
  let [present, timer] = [{ seed: Math.floor(Math.random() * 1e6) }];
  const fail = (fault) => {
    counts.faults++;
    const place = fault.split('\n', 2).join();
    if (!told.has(place)) console.log(`${present.name}, seed ${present.seed}: ${fault}\n`);
    told.add(place);
  };
  const start = () => {
    const worker = new Worker(new URL(import.meta.url), {
      workerData: { files, firstSeed: present.seed + 1 },
    });
    const restart = (fault) => {
      clearTimeout(timer);
      fail(fault);
      void worker.terminate();
      start();
    };
    timer = setTimeout(() => restart(`It hangs on ${present.name}.`), HANG_MS);
    worker.on('error', (error) => restart(error.stack));
    worker.on('message', ({ outcome, ...next }) => {
      timer.refresh();
      if (!outcome) present = next;
      else if (outcome.fault) fail(outcome.fault);
      else counts[outcome]++;
    });
  };
  start();
  setTimeout(
    () => {
      console.log(counts);
      process.exit(counts.faults > 0 ? 1 : 0);
    },
    60_000 * Number(process.argv[2] ?? 1),
  );
}

if (isMainThread) watch();
else await work();
