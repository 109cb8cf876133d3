// The bar at the head of the player: the lesson's question, its chapters, and Predict, Share, Save and full screen.

import { html } from "./dom.js";
import { iconButton, textButton } from "./icons.js";
import { savePicture } from "./picture.js";
import { shareSheet } from "./sharing.js";

/** A button that unfolds a small sheet, which Escape or a click elsewhere folds away. */
function menu(label, onOpen, ...content) {
  const node = html("details", { class: "menu" }, html("summary", {}, label), html("div", { class: "sheet", tabindex: "-1" }, ...content));
  node.firstChild.addEventListener("click", (event) => {
    event.preventDefault();
    node.open = !node.open;
    if (!node.open) return node.firstChild.focus();
    node.lastChild.focus();
    onOpen?.();
  });
  // Safari gives a pressed button no focus, so the sheet would fold away before the click.
  node.addEventListener("mousedown", (event) => event.target.closest("summary, button") && event.preventDefault());
  node.addEventListener("focusout", (event) => node.contains(event.relatedTarget) || (node.open = false));
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    node.open = false;
    node.firstChild.focus();
  });
  return node;
}

function shareMenu(player) {
  const { open, nodes } = shareSheet(player);
  return menu("Share", open, ...nodes);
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
