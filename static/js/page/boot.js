// Starts the ui program, and gives it what must be JavaScript.
import { api, failToStart, serve } from "./api.js";
import { compileProgram } from "./assets.js";
import { compileEngine, startEngine } from "./engine.js";
import { copy, download, textFile } from "./files.js";
import { followLinks, mendAddress, setLink } from "./links.js";

/**
 * @param {string} name
 * @param {string} detail JSON
 */
function emit(name, detail) {
  dispatchEvent(new CustomEvent(`kmplab-${name}`, { detail: JSON.parse(detail) }));
}

/** go-app would die where storage is blocked, and sweeps other apps' entries where it is not. */
function shadowStorage() {
  const empty = { length: 0, key: () => null, getItem: () => null, setItem() {}, removeItem() {}, clear() {} };
  for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, name, { value: empty, configurable: true });
  }
}

async function start() {
  const ui = compileProgram("ui");
  // Every view but Learn needs the engine at once. A failure is reported on use.
  if (new URLSearchParams(location.hash.slice(1)).get("view") !== "learn") compileEngine().catch(() => {});
  shadowStorage();
  const go = new Go();
  const instance = await WebAssembly.instantiate(await ui, go.importObject);
  mendAddress();
  await go.run(instance);
  throw new Error("the program stopped");
}

Object.assign(window, {
  kmplab: api,
  kmplabBridge: { serve, startEngine, followLinks, setLink, emit, download, copy, textFile },
  goappGetenv: () => "",
});

start().catch((cause) => {
  const error = new Error(`KMP Lab could not run: ${cause.message}. Reload the page to try again.`);
  const notice = Object.assign(document.createElement("p"), { className: "notice is-error", textContent: error.message });
  notice.setAttribute("role", "alert");
  document.body.prepend(notice);
  failToStart(error);
});
