// A log of clicks that the page's components share, so that none is lost or overtaken. See clicks.py.

/** @typedef {{ log: string, heard: number }} Receipt Which log the server follows, and how many clicks it has heard. */

class ClickLog {
  /** @param {Receipt} receipt */
  constructor({ log, heard }) {
    this.log = log;
    this.first = heard;
    /** @type {number[]} The clicks that the server has not confirmed. */
    this.items = [];
  }

  get settled() {
    return this.items.length === 0;
  }

  /**
   * Note a click, and return the message that tells of it and of all before it.
   * @param {number} item
   */
  add(item) {
    this.items.push(item);
    return { log: this.log, first: this.first, items: [...this.items] };
  }

  /** @param {number} heard */
  confirm(heard) {
    if (heard <= this.first) return;
    this.items.splice(0, heard - this.first);
    this.first = heard;
  }
}

/**
 * The page's log, less what the receipt confirms.
 * @param {Receipt} receipt
 */
export function clickLog(receipt) {
  const page = /** @type {{ mstvizClicks?: ClickLog }} */ (globalThis);
  if (page.mstvizClicks?.log !== receipt.log) page.mstvizClicks = new ClickLog(receipt);
  page.mstvizClicks.confirm(receipt.heard);
  return page.mstvizClicks;
}
