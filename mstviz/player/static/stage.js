// The panels of a lesson, arranged as the current chapter asks.

import { html, setText } from "./dom.js";
import { List } from "./lists.js";
import { Network } from "./network.js";
import { Plot } from "./plot.js";
import { Ruler } from "./ruler.js";

const VIEWS = { network: Network, ruler: Ruler, plot: Plot };
const AREAS = ["top", "bottom", "right"];

export class Stage {
  constructor(lesson, timeline, motion, onPick) {
    this.motion = motion;
    this.timeline = timeline;
    this.areas = Object.fromEntries(AREAS.map((area) => [area, html("div", { class: `area ${area}` })]));
    this.pictures = html("div", { class: "pictures" }, this.areas.top, this.areas.bottom);
    this.node = html("div", { class: "stage" }, this.pictures, this.areas.right);
    this.panels = lesson.panels.map((spec, index) => {
      const items = timeline.panels[index];
      const view = new (VIEWS[spec.kind] ?? List)(spec, items, motion, onPick);
      const title = html("h2");
      const node = html("div", { class: `panel is-${spec.kind}${spec.snug ? " snug" : ""}` }, html("div", { class: "head" }, title, view.tools ?? ""), view.node);
      node.style.setProperty("--share", spec.share);
      return { items, view, title, node, stale: true };
    });
    this.shown = [];
    this.resizes = new ResizeObserver(() => motion.instantly(() => this.refresh()));
    for (const { view } of this.panels) this.resizes.observe(view.node);
  }

  show(whole, touched) {
    const chapter = whole.scenes?.findLast(({ start }) => start <= this.timeline.index) ?? whole;
    if (chapter !== this.chapter) {
      this.chapter = chapter;
      for (const area of AREAS) {
        const nodes = chapter[area].map((index) => this.panels[index].node);
        const holder = this.areas[area];
        // A panel that stays is left in the page, where it keeps its focus and its scroll position.
        for (const node of [...holder.children]) if (!nodes.includes(node)) node.remove();
        nodes.forEach((node, i) => holder.children[i] === node || holder.insertBefore(node, holder.children[i] ?? null));
      }
      this.shown = AREAS.flatMap((area) => chapter[area].map((index) => this.panels[index]));
    }
    for (const panel of touched) this.panels[panel].stale = true;
    this.refresh();
  }

  /** Redraw the panels in sight whose items or size have changed. */
  refresh() {
    const sizes = this.shown.map(({ view }) => `${view.node.clientWidth} ${view.node.clientHeight}`);
    const changed = this.shown.filter((panel, i) => {
      const resized = panel.size !== sizes[i];
      panel.size = sizes[i];
      return resized || panel.stale;
    });
    // All measuring comes before all drawing, or the browser would lay the page out anew for each panel.
    const views = changed.map(({ view }) => view.camera?.view());
    for (const [i, panel] of changed.entries()) {
      const { text } = panel.items.get("title");
      setText(panel.title, text);
      panel.view.node.setAttribute("aria-label", text);
      panel.view.update(views[i]);
      panel.stale = false;
    }
    for (const panel of changed) panel.view.follow?.();
  }
}
