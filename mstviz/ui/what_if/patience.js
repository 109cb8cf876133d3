// Two things that must wait their turn, or a click would be lost.

const PATIENCE_MS = 60000;
const LOOK_MS = 50;

/**
 * Redraw now, or once the button that is down on the element is up: a click on a row that is replaced goes nowhere.
 * @param {HTMLElement & { press?: { down: boolean, redraw: (() => void) | null } }} element
 * @param {() => void} redraw
 */
export function afterPress(element, redraw) {
  if (!element.press) {
    /** @type {NonNullable<typeof element.press>} */
    const press = (element.press = { down: false, redraw: null });
    element.addEventListener("pointerdown", () => {
      press.down = true;
      const done = new AbortController();
      const release = () => {
        done.abort();
        press.down = false;
        setTimeout(() => press.down || press.redraw?.(), LOOK_MS); // The click comes after the release.
      };
      for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { signal: done.signal });
    });
  }
  element.press.redraw = redraw;
  if (!element.press.down) redraw();
}

/**
 * Hold a click on a download button until the page has caught up. Streamlit forgets a button's file when a run starts,
 * and the file would lack the changes that the server has not heard of yet.
 * @param {() => boolean} heard Whether the server has confirmed every click.
 * @returns {() => void} What ends this.
 */
export function holdDownloads(heard) {
  const page = /** @type {{ mstvizHolding?: AbortController }} */ (globalThis);
  page.mstvizHolding?.abort();
  const holding = (page.mstvizHolding = new AbortController());
  const ready = () => heard() && !document.querySelector("[data-test-script-state=running], [data-test-script-state=rerunRequested]");
  const buttons = () => [...document.querySelectorAll(".st-key-what-if [data-testid=stDownloadButton] button")];

  /** @param {MouseEvent} click */
  function hold(click) {
    const which = buttons().findIndex((button) => click.composedPath().includes(button));
    if (which < 0 || !click.isTrusted || ready()) return;
    click.stopPropagation();
    const deadline = performance.now() + PATIENCE_MS;
    const timer = setInterval(() => {
      if (!ready() && performance.now() < deadline) return;
      clearInterval(timer);
      /** @type {HTMLElement | undefined} */ (buttons()[which])?.click();
    }, LOOK_MS);
  }

  document.addEventListener("click", hold, { capture: true, signal: holding.signal });
  return () => holding.abort();
}
