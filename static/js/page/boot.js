// Starts the ui program, and gives it what must be JavaScript.
import { api, failToStart, serve } from "./api.js";
import { compileProgram, fetchable } from "./assets.js";
import { syncControls } from "./controls.js";
import { prepareEngine, startEngine } from "./engine.js";
import { copy, download, textFile } from "./files.js";
import { followLinks, keepOutOfHistory, mendAddress, setLink } from "./links.js";
import { applyUpdate, keepOffline } from "./offline.js";
import { connectToParent, tellParent } from "./parent.js";
import { missingFeature, showActivity, showFailure, showProgress, showSplash } from "./splash.js";

const link = new URLSearchParams(location.hash.slice(1));
const embedded = ["", "1", "true"].includes(link.get("embed") ?? "0");

/**
 * @param {string} name
 * @param {string} json
 * @param {string} view
 */
function emit(name, json, view) {
  const detail = { view, ...JSON.parse(json) };
  tellParent({ type: "event", name, detail });
  // Later, so that a listener may call back into the program.
  queueMicrotask(() => dispatchEvent(new CustomEvent(`kmplab-${name}`, { detail })));
}

/**
 * go-app would die where storage is blocked. Where it is not, it sweeps other
 * apps' entries and listens to their broadcasts.
 */
function shadowStorage() {
  const empty = { length: 0, key: () => null, getItem: () => null, setItem() {}, removeItem() {}, clear() {} };
  for (const [name, value] of Object.entries({ localStorage: empty, sessionStorage: empty, BroadcastChannel: undefined })) {
    Object.defineProperty(window, name, { value, configurable: true });
  }
}

/** @param {number} share */
function onProgress(share) {
  showProgress(share);
  // Every view but Learn needs the engine at once. It waits its turn, so as not to slow the page's own download.
  if (share >= 1 && link.get("view") !== "learn") prepareEngine();
}

/** @returns {Promise<string>} why the program is not running */
async function run() {
  const missing = missingFeature();
  if (missing) {
    return `This browser is too old for KMP Lab, or has ${missing} switched off. Use Chrome or Edge 123, Firefox 120, Safari 17.5, or anything newer.`;
  }
  const styled = new Promise((resolve) => addEventListener("load", resolve));
  if (!fetchable) void showActivity();
  // The shell collects garbage between frames, long before this would.
  const go = Object.assign(new Go(), { env: { GOGC: "800" } });
  const instance = await WebAssembly.instantiate(await compileProgram("ui", onProgress), go.importObject);
  await styled;
  shadowStorage();
  mendAddress();
  await go.run(instance);
  return "KMP Lab has stopped. Reload the page to start it again.";
}

Object.assign(window, {
  kmplab: api,
  kmplabBridge: { serve, syncControls, startEngine, followLinks, setLink, emit, download, copy, textFile, keepOffline, applyUpdate, singleFile: !ASSETS },
  goappGetenv: () => "",
});

showSplash(link, embedded);
if (embedded && parent !== window) {
  connectToParent();
  keepOutOfHistory();
}
run()
  .catch((cause) => `KMP Lab could not be loaded: ${cause.message}. Check your connection and reload the page.`)
  .then((message) => {
    failToStart(new Error(message));
    return showFailure(message);
  });
