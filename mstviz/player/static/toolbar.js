// The bar at the head of the player: the lesson's question, its chapters, and Predict, Share, Save and full screen.

import { html } from "./dom.js";
import { iconButton, textButton } from "./icons.js";
import { savePicture } from "./picture.js";

/** A button that unfolds a small sheet, which Escape or a click elsewhere folds away. */
function menu(label, onOpen, ...content) {
  const node = html("details", { class: "menu" }, html("summary", {}, label), html("div", { class: "sheet", tabindex: "-1" }, ...content));
  node.addEventListener("toggle", () => node.open && onOpen?.());
  node.addEventListener("focusout", (event) => node.contains(event.relatedTarget) || (node.open = false));
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    node.open = false;
    node.firstChild.focus();
  });
  return node;
}

function shareMenu(player) {
  const field = html("input", { type: "text", readonly: "", "aria-label": "Link to this view" });
  const message = html("p", { "aria-live": "polite" });
  async function copy() {
    const { query, refusal } = player.host.link;
    field.hidden = !query;
    if (!query) return void (message.textContent = refusal);
    const predict = player.quiz.on ? "&predict=1" : "";
    field.value = `${location.origin}${location.pathname}?${query}&at=${player.step.at.at(-1)}${predict}`;
    field.focus();
    field.select();
    // The clipboard interface exists only on https and localhost, and a class is often served over plain http.
    const copied = await (navigator.clipboard?.writeText(field.value).then(() => true, () => false) ?? document.execCommand("copy"));
    message.textContent = `${copied ? "Link copied." : "Copy this link."} It holds the lesson, its settings, this step and the graph.`;
  }
  return menu("Share", copy, message, field);
}

function saveMenu(player) {
  const save = (format) => () => {
    player.show(player.index, false);
    savePicture(player.stage, player.legend, `${player.lesson.about.name}-step-${player.index + 1}`, format);
  };
  const choices = [textButton("Picture as SVG", save("svg")), textButton("Picture as PNG", save("png"))];
  if (!player.host.send) choices.push(textButton("Print a handout", () => print()));
  return menu("Save", null, ...choices);
}

export class Toolbar {
  constructor(player) {
    const { about, chapters } = player.lesson;
    this.tabs = chapters.map(({ title, start }, i) =>
      html("button", { type: "button", title, onclick: () => player.go(start) }, html("b", {}, String(i + 1)), html("span", {}, title)),
    );
    this.predict = textButton("Predict", () => player.setPredict(!player.quiz.on), { role: "switch", "aria-checked": "false" });
    this.about = textButton("About", () => player.showSummary(player.summary.hidden));
    const tools = [
      this.predict,
      this.about,
      player.host.link ? shareMenu(player) : "",
      saveMenu(player),
      iconButton("theme", "Switch between light and dark", () => player.setTheme(player.theme === "dark" ? "light" : "dark")),
      document.fullscreenEnabled ? iconButton("expand", "Full screen", () => player.toggleFullScreen()) : "",
    ];
    this.node = html(
      "div",
      { class: "toolbar" },
      html("h1", { title: about.question }, about.question),
      html("nav", { "aria-label": "Chapters" }, ...this.tabs),
      html("div", { class: "tools" }, ...tools),
    );
  }

  /** Where the bar is too short for every chapter's title, show only the current one. */
  fit() {
    this.node.classList.remove("tight");
    this.node.classList.toggle("tight", this.node.scrollWidth > this.node.clientWidth);
  }

  show(chapterIndex) {
    this.tabs.forEach((tab, i) => tab.setAttribute("aria-current", i === chapterIndex));
  }
}
