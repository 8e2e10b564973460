// A <kmp-lab> element's end of the line to its frame.
import { isForParent, startID } from "./protocol.js";

/** @typedef {import("./protocol.js").ToParent} ToParent */

/** A connection lasts as long as one page in the frame. What is sent before that page greets us waits. */
export class Connection {
  /** @type {MessagePort | undefined} */
  #port;
  /** @type {(() => void)[]} */
  #early = [];
  /** @type {Map<number, {resolve(result: unknown): void, reject(error: Error): void}>} */
  #waiting = new Map();
  #lastID = startID;
  /** @type {Error | undefined} */
  #failure;

  constructor() {
    this.ready = this.#expect(startID);
    this.ready.catch(() => {}); // The failure shows, whether or not a script waits.
  }

  /** Whether a page has greeted us, or we have given up on that. */
  get used() {
    return Boolean(this.#port || this.#failure);
  }

  /**
   * @param {MessagePort} port
   * @param {(message: Exclude<ToParent, {type: "reply"}>) => void} receive
   */
  attach(port, receive) {
    this.#port = port;
    port.onmessage = ({ data }) => {
      if (!isForParent(data)) return;
      if (data.type !== "reply") return receive(data);
      const call = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if (data.error === undefined) call?.resolve(data.result);
      else call?.reject(new Error(data.error));
    };
    for (const send of this.#early.splice(0)) send();
  }

  /**
   * @param {string} method
   * @param {unknown[]} args
   * @returns {Promise<unknown>}
   */
  call(method, args) {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = ++this.#lastID;
    const reply = this.#expect(id);
    this.#whenAttached(() => {
      try {
        this.#port?.postMessage({ type: "call", id, method, args });
      } catch {
        this.#waiting.get(id)?.reject(new Error(`The arguments of ${method} must be plain data or files.`));
        this.#waiting.delete(id);
      }
    });
    return reply;
  }

  /** @param {string} link */
  open(link) {
    this.#whenAttached(() => this.#port?.postMessage({ type: "open", link }));
  }

  /** @param {string} reason */
  close(reason) {
    this.#failure = new Error(reason);
    this.#port?.close();
    for (const call of this.#waiting.values()) call.reject(this.#failure);
    this.#waiting.clear();
  }

  /** @param {() => void} send */
  #whenAttached(send) {
    if (this.#port) send();
    else this.#early.push(send);
  }

  /**
   * @param {number} id
   * @returns {Promise<unknown>}
   */
  #expect(id) {
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }
}
