// The start of an exported page.

import { html } from "./dom.js";
import { handout } from "./handout.js";
import { Player } from "./player.js";

const exportedLesson = JSON.parse(document.getElementById("lesson").textContent);
const darkPreferred = matchMedia("(prefers-color-scheme: dark)").matches;
const holder = document.getElementById("player");
holder.className = "holder page";
new Player(holder, exportedLesson, {
  theme: darkPreferred ? "dark" : "light",
  predict: exportedLesson.predict,
  visit: Object.keys(exportedLesson.pages).length ? (lesson) => location.assign(exportedLesson.pages[lesson]) : null,
});

addEventListener("beforeprint", () => {
  document.querySelector(".handout")?.remove();
  const studio = document.body.appendChild(html("div", { class: "holder studio" }));
  const model = new Player(studio, exportedLesson, { theme: "light" });
  document.body.append(handout(model));
  model.destroy();
  studio.remove();
});
addEventListener("afterprint", () => document.querySelector(".handout")?.remove());
