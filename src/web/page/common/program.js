// The program, in workers. Each takes one message at a time, and is ended to stop it.

import { loadScript } from "./dom.js";

export const Status = { yes: 0, no: 1, badInput: 2, limit: 3, stopped: 4 };

const MOST_IDLE = 2;
const MOST_BYTES_KEPT = 256 << 20; // WebAssembly never gives memory back
const PATIENCE = 60; // ms; what ends within this is cheaper than a new worker

const FAILURES = {
  memory: () =>
    "The computation ran out of memory. Your input is kept. A smaller question, the order " +
    "grevlex or the field GF(32003) may fit.",
  crash: (cause) => `The program crashed (${cause}). Your input is kept, and it can be run again.`,
  start: (cause) =>
    `The program could not start (${cause}). It needs the whole folder of the book, and ` +
    "Chrome 95, Firefox 113, Safari 16.4 or later.",
};

const idle = [];
let script;

const noAnswer = (status, error) => ({ status, error, output: "", files: [], notes: [] });
const failed = (failure, cause) => noAnswer(Status.limit, FAILURES[failure](cause));
const stopped = () => noAnswer(Status.stopped, "Stopped.");

async function freeWorker() {
  await loadScript("live/program.js");
  if (idle.length > 0) return idle.pop();
  const { worker: source, program } = globalThis.groebnerProgram;
  // A page from file:// may start a worker only from a blob.
  script ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(script);
  worker.postMessage({ program });
  return worker;
}

function converse(worker, message, signal, tell) {
  return new Promise((resolve) => {
    const timers = [];
    const end = (reply, isSound = false) => {
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", abort);
      worker.onmessage = worker.onerror = null;
      if (isSound && idle.length < MOST_IDLE) idle.push(worker);
      else worker.terminate();
      resolve(signal?.aborted ? stopped() : reply);
    };
    const endAfter = (ms, reply) => timers.push(setTimeout(end, Math.min(ms, 2 ** 31 - 1), reply));
    const abort = () => endAfter(PATIENCE, stopped());
    signal?.addEventListener("abort", abort);
    worker.onerror = (event) => {
      event.preventDefault();
      end(failed("crash", event.message));
    };
    worker.onmessage = ({ data }) => {
      const seconds = data.limits?.seconds;
      if (seconds)
        endAfter(
          1000 * seconds,
          noAnswer(Status.limit, `The time limit of ${seconds} s was reached.`),
        );
      if (data.failure) end(failed(data.failure, data.cause));
      else if (data.reply?.error === "out of memory") end(failed("memory"));
      else if (data.reply) end(data.reply, data.bytes <= MOST_BYTES_KEPT);
      else tell?.(data);
    };
    worker.postMessage({ files: {}, ...message });
  });
}

/** Sends a message to the door, and gives its reply. Every failure is a reply too. */
export async function ask(message, signal = null, tell = null) {
  try {
    if (signal?.aborted) return stopped();
    const worker = await freeWorker();
    if (!signal?.aborted) return await converse(worker, message, signal, tell);
    idle.push(worker);
    return stopped();
  } catch (error) {
    return failed("start", error.message);
  }
}
