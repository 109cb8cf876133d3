// The start of the player as a Streamlit component. Streamlit calls this again on each change of data or theme.

import { html } from "./dom.js";
import { Player } from "./player.js";

/** Where each lesson was left, so that a visit to another page loses nothing. */
const memory = (globalThis.mstvizPlayer ??= { steps: new Map(), predict: false, opened: null, last: null });

function pageTheme(node) {
  const probe = node.appendChild(html("i", { style: "color: var(--st-background-color, white)" }));
  const [red, green, blue] = getComputedStyle(probe).color.match(/[\d.]+/g).map(Number);
  probe.remove();
  return red + green + blue < 384 ? "dark" : "light";
}

export default function ({ data, parentElement, setTriggerValue }) {
  const holder = parentElement.querySelector(".holder") ?? parentElement.appendChild(html("div", { class: "holder app" }));
  const theme = pageTheme(holder);
  const opening = data.opening?.id === memory.opened ? null : data.opening;
  const { last } = memory;
  if (last?.host.id === data.id && holder.contains(last.root) && !opening) {
    if (last.host.theme !== theme) last.setTheme((last.host.theme = theme));
    return;
  }
  if (last) {
    memory.steps.set(last.host.run, last.step.at);
    memory.predict = last.quiz.on;
    last.destroy();
  }
  if (opening) memory.opened = opening.id;
  memory.last = new Player(holder, JSON.parse(data.lesson), {
    id: data.id,
    run: data.run,
    link: data.link,
    theme,
    at: opening ? [opening.at] : memory.steps.get(data.run),
    predict: opening?.predict ?? memory.predict,
    visit: (lesson) => setTriggerValue("request", { lesson }),
    send: (request) => setTriggerValue("request", request),
  });
  if (last?.host.theme === theme) memory.last.setTheme(last.theme);
  // A clicker must work straight after a lesson is chosen, but a setting that is being changed keeps the focus.
  if (!document.activeElement?.closest("[data-testid=stPopoverBody]")) memory.last.focus();
}
