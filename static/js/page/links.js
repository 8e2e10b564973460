// The address bar, for the ui program.

/** The link that the page was opened with, before any mending. */
const opened = location.hash;

/**
 * @param {string} fragment
 * @param {boolean} push whether to make a new entry in the history
 */
export function setLink(fragment, push) {
  const url = new URL(location.href);
  url.hash = fragment;
  try {
    // The state marks the entry as ours, which tells Back from a pasted link.
    history[push ? "pushState" : "replaceState"]("kmplab", "", url);
  } catch {
    // Browsers refuse when it is done too often; the next change tries again.
  }
}

/** go-app panics at start on an address with a stray %, such as #100%. */
export function mendAddress() {
  const mended = opened.replace(/%(?![0-9a-f]{2})/gi, "%25");
  if (mended !== opened) setLink(mended, false);
}

/** @param {(fragment: string, restored: boolean) => void} open */
export function followLinks(open) {
  addEventListener("popstate", (event) => open(location.hash, event.state === "kmplab"));
  open(opened, false);
}
