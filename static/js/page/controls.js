/**
 * Makes every control show the value that the ui program gave it, in brackets.
 * In Go this would copy each long text in and out at every frame.
 */
export function syncControls() {
  for (const control of /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll("[data-value]"))) {
    const value = control.dataset.value?.slice(1, -1) ?? "";
    if (control.type === "checkbox" || control.type === "radio") control.checked = value === "true";
    else if (control.value !== value) control.value = value;
  }
}
