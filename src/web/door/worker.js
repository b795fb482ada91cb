// The worker: it is sent the packed program, and then one message for the door at a time.
// `startProgram` is Emscripten's, and stands above this file in the worker's script.
"use strict";

const PAGE_BYTES = 65536;
let memory;
let mostBytes = Infinity;
let complaints = "";
let started;

async function unpack(base64) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

// Emscripten takes an exception from `grow` to mean that there is no more memory.
function limitGrowth() {
  const grow = memory.grow.bind(memory);
  memory.grow = (pages) => {
    if (memory.buffer.byteLength + pages * PAGE_BYTES > mostBytes) throw new RangeError();
    return grow(pages);
  };
}

async function start(base64) {
  const module = await unpack(base64);
  const program = await new Promise((resolve, reject) => {
    const instantiateWasm = (imports, receive) => {
      WebAssembly.instantiate(module, imports)
        .then((instance) => {
          memory = Object.values(instance.exports).find((x) => x instanceof WebAssembly.Memory);
          receive(instance);
        })
        .catch(reject);
      return {};
    };
    const complain = (line) => (complaints += `${line}\n`);
    startProgram({ instantiateWasm, print: complain, printErr: complain }).then(resolve, reject);
  });
  limitGrowth();
  const tell = program.addFunction((pointer) => {
    const news = JSON.parse(program.UTF8ToString(pointer));
    if (news.limits) mostBytes = news.limits.bytes ?? Infinity;
    postMessage(news);
  }, "vp");
  return (message) => {
    const pointer = program.stringToNewUTF8(JSON.stringify(message));
    const reply = program.UTF8ToString(program._groebner_ask(pointer, tell));
    program._free(pointer);
    mostBytes = Infinity;
    return JSON.parse(reply);
  };
}

onmessage = async ({ data }) => {
  started ??= start(data.program);
  let ask;
  try {
    ask = await started;
    if (data.ask) postMessage({ reply: ask(data), bytes: memory.buffer.byteLength });
  } catch (error) {
    // GMP and FLINT abort when they are refused memory.
    const ranOut = /allocate memory|out of memory/i.test(`${complaints}${error}`);
    postMessage({ failure: ranOut ? "memory" : ask ? "crash" : "start", cause: String(error) });
  }
};
