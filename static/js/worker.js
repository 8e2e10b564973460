// Runs the engine program in a Web Worker; wasm/engine is the other half. The
// site builder puts the engine's wasm_exec.js before this file.
"use strict";

(() => {
  /** @typedef {{id: number, method?: string, params?: string, files?: File[] | null, keep?: boolean}} Request */

  /** @type {WebAssembly.Memory | undefined} */
  let memory;

  /**
   * Each message tells the engine's size too, which the benchmarks read.
   * @param {number} id
   * @param {string} kind
   * @param {string} data
   * @param {Blob[]} [parts]
   */
  function post(id, kind, data, parts) {
    const blob = parts && new Blob(parts, { type: "text/plain" });
    postMessage({ id, kind, data, blob, bytes: memory?.buffer.byteLength });
  }

  /** @param {string} cause */
  function die(cause) {
    const outOfMemory = /out of memory|allocat/i.test(cause);
    post(0, "fatal", outOfMemory ? "The engine ran out of memory." : `The engine stopped (${cause}).`);
  }

  // A message comes back sooner than a timer, which is held for 4 ms.
  const channel = new MessageChannel();
  /** @type {((value: null) => void)[]} */
  const sleepers = [];
  channel.port1.onmessage = () => sleepers.shift()?.(null);

  /** @returns {Promise<null>} */
  function nextTask() {
    return new Promise((resolve) => {
      sleepers.push(resolve);
      channel.port2.postMessage(null);
    });
  }

  /**
   * Reads a file through one reused buffer, which is three times as fast as
   * taking a new one for each chunk. A chunk lasts until the next is asked for,
   * and null marks the end.
   * @param {File} file
   * @returns {{next(): Promise<Uint8Array | null>, close(): void}}
   */
  function openFile(file) {
    /** @type {ReadableStreamBYOBReader | ReadableStreamDefaultReader<Uint8Array> | undefined} */
    let reader;
    let buffer = new ArrayBuffer(0);
    let left = file.size;
    // Chromium stalls a stream that only its pending read refers to, so this
    // object, which the engine holds, keeps the reader.
    return {
      async next() {
        if (!reader) {
          buffer = new ArrayBuffer(Math.min(file.size + 1, 2 << 20));
          try {
            reader = file.stream().getReader({ mode: "byob" });
          } catch {
            reader = file.stream().getReader(); // Safari has no other kind
          }
        }
        const { value, done } = await reader.read(new Uint8Array(buffer));
        if (done && left > 0) throw new Error("the file ended early");
        if (done) return null;
        if (!(reader instanceof ReadableStreamDefaultReader)) buffer = /** @type {ArrayBuffer} */ (value.buffer);
        left -= value.length;
        return value;
      },
      close() {
        reader?.cancel().catch(() => {});
      },
    };
  }

  /** @type {Request[]} */
  const early = [];
  /** @type {(request: Request) => void} */
  let handle = (request) => void early.push(request);

  /**
   * @param {(id: number, method: string, params?: string, files?: File[] | null) => void} call
   * @param {(id: number, keep?: boolean) => void} end cancels a request, or keeps what a load has read
   */
  function serve(call, end) {
    handle = ({ id, method, params, files, keep }) => (method ? call(id, method, params, files) : end(id, keep));
    queueMicrotask(() => early.splice(0).forEach(handle));
  }

  /** @param {WebAssembly.Module} module */
  async function run(module) {
    // Go writes the cause of a fatal error to the console and nowhere else.
    let firstWords = "";
    const log = console.log;
    console.log = (line) => {
      firstWords ||= String(line);
      log(line);
    };
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
    await go.run(instance);
    die(firstWords || "it exited");
  }

  Object.assign(globalThis, { kmplabWorker: { post, nextTask, openFile, serve } });
  addEventListener("unhandledrejection", (event) => die(String(event.reason)));
  addEventListener("message", ({ data }) => {
    if (!data.module) return handle(data);
    // The page waits for this lock, and so learns of a death that no event tells of.
    const locking = navigator.locks?.request(data.lock, () => new Promise(() => post(0, "locked", "")));
    Promise.resolve(locking).catch(() => {}).then(() => post(0, "started", "")); // where there are no locks
    run(data.module).catch((error) => die(String(error)));
  });
})();
