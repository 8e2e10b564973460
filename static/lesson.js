// The example lesson keeps score from an embed's events.
"use strict";

(() => {
  const tally = { tries: 0, right: 0 };
  document.getElementById("exercise")?.addEventListener("kmplab-answer", (event) => {
    tally.tries++;
    if (/** @type {CustomEvent} */ (event).detail.correct) tally.right++;
    document.getElementById("score")?.replaceChildren(`Right answers: ${tally.right} of ${tally.tries}.`);
  });
})();
