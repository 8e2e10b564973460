// Fetches the two programs and starts workers.

/**
 * Programs ship gzipped and are unpacked here, so a host need not compress
 * anything or know the type of .wasm.
 * @param {"ui" | "engine"} name
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compileProgram(name) {
  const response = await fetch(`${name}.wasm.gz`);
  if (!response.ok || !response.body) throw new Error(`${name}.wasm.gz gave status ${response.status}`);
  const program = response.body.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(program, { headers: { "Content-Type": "application/wasm" } }));
}

/** @returns {Promise<Worker>} */
export async function newWorker() {
  return new Worker("worker.js");
}
