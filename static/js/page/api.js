// window.kmplab. Every method goes to the ui program, which answers in JSON or with a Blob.
import { methods } from "../embed/protocol.js";
import { textFile } from "./files.js";

/**
 * @typedef {{resolve(result: string | Blob): void, reject(message: string): void}} Settle
 * @typedef {(method: string, args: string, files: File[] | null, settle: Settle) => void} Handler
 */

/** @type {Handler | undefined} */
let handler;
/** @type {() => void} */
let becomeReady;
/** @type {(error: Error) => void} */
export let failToStart;

/** @type {Promise<void>} */
const ready = new Promise((resolve, reject) => {
  becomeReady = resolve;
  failToStart = reject;
});
ready.catch(() => {}); // The page shows the failure, whether or not a script waits.

/** @param {Handler} uiHandler */
export function serve(uiHandler) {
  handler = uiHandler;
  becomeReady();
}

/**
 * @param {any} input a string, a Blob or File, or a list of those
 * @returns {File[]}
 */
function toFiles(input) {
  if (typeof input === "string") return textFile("Pasted text", input);
  // Not instanceof: the file may come from another window.
  if (typeof input?.stream === "function") return [input.name ? input : new File([input], "Pasted data")];
  if (Array.isArray(input) || typeof input?.item === "function") return Array.from(input).flatMap(toFiles);
  throw new Error("load takes a string, a File or a list of Files.");
}

/**
 * @param {string} method
 * @param {unknown[]} args
 * @returns {Promise<unknown>}
 */
export async function call(method, args) {
  if (!handler) await ready;
  const files = method === "load" ? toFiles(args.shift()) : null;
  return new Promise((resolve, reject) =>
    handler?.(method, JSON.stringify(args), files, {
      resolve: (result) => resolve(typeof result === "string" ? (JSON.parse(result) ?? undefined) : result),
      reject: (message) => reject(new Error(message)),
    }),
  );
}

export const api = {
  ready,
  ...Object.fromEntries(methods.map((name) => [name, (/** @type {unknown[]} */ ...args) => call(name, args)])),
};
