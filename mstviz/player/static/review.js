// What the last screen says after Predict: the ideas that were missed, each with the way back to its step.

import { html } from "./dom.js";
import { textButton } from "./icons.js";

/**
 * @param {{ ask?: { idea?: string, taught?: number } }[]} steps
 * @param {Map<number, { right: boolean }>} results By step.
 * @param {(step: number) => void} go
 * @returns {HTMLElement[]}
 */
export function missedIdeas(steps, results, go) {
  /** @type {Map<string, number>} */
  const missed = new Map();
  for (const [index, { right }] of [...results].sort(([a], [b]) => a - b)) {
    const { idea, taught } = steps[index].ask ?? {};
    if (!right && idea) missed.set(idea, taught ?? index);
  }
  if (!missed.size) return [];
  const links = [...missed].map(([idea, step]) => html("li", {}, textButton(`${idea} · step\u00a0${step + 1}`, () => go(step))));
  return [html("h2", {}, "Ideas to look at again"), html("ul", {}, ...links)];
}
