// Finding the line under the pointer, at any zoom. Plotly itself knows only of points.

import { clamp, html, svg } from "../../player/static/dom.js";

const REACH = { mouse: 12, touch: 22 };
const DRAG = 5;

/** The line within reach that is nearest to a pixel, as its number and its pixels. Of two, the upper one wins. */
function nearestLine(plot, px, py, reach) {
  const { xaxis, yaxis } = plot._fullLayout;
  const toX = (x) => xaxis.l2p(x) + xaxis._offset;
  const toY = (y) => yaxis.l2p(y) + yaxis._offset;
  if (py > yaxis._offset + yaxis._length) return null;
  let best = null;
  for (const trace of plot._fullData.filter((trace) => trace.customdata)) {
    const { x, y } = trace;
    for (let i = 1; i < x.length; i++) {
      const [ax, ay] = [toX(x[i - 1]), toY(y[i - 1])];
      const [dx, dy] = [toX(x[i]) - ax, toY(y[i]) - ay];
      const along = clamp(((px - ax) * dx + (py - ay) * dy) / (dx * dx + dy * dy), 0, 1);
      const distance = Math.hypot(ax + along * dx - px, ay + along * dy - py); // NaN in the gap between two lines.
      if (distance <= reach) [best, reach] = [{ trace, line: trace.customdata[i] }, distance];
    }
  }
  if (!best) return null;
  const { trace, line } = best;
  const pixels = [];
  for (let i = trace.customdata.indexOf(line); trace.customdata[i] === line && !Number.isNaN(trace.x[i]); i++) {
    pixels.push([toX(trace.x[i]), toY(trace.y[i])]);
  }
  return { line, pixels };
}

export class Pointer {
  constructor(holder, plot, missed) {
    Object.assign(this, { holder, plot, missed, tips: [], send: null });
    this.halo = svg("polyline");
    this.tip = html("div", { class: "chart-tip", hidden: "" });
    holder.prepend(svg("svg", { class: "chart-halo" }, this.halo));
    holder.append(this.tip);
    holder.addEventListener("pointermove", (event) => this.hover(event.buttons ? null : event));
    holder.addEventListener("pointerleave", () => this.hover(null));
    holder.addEventListener("wheel", () => this.hover(null), { capture: true, passive: true });
    holder.addEventListener("pointerdown", (event) => this.press(event));
  }

  follow(tips, send) {
    Object.assign(this, { tips, send });
    this.holder.classList.remove("chart-waiting");
    this.hover(null);
  }

  find(event) {
    if (!event || !this.tips.length || event.target.closest(".modebar")) return null;
    const box = this.holder.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    // Over an image, most of the chart must be left for the click that zooms in.
    const reach = (REACH[event.pointerType] ?? REACH.mouse) / (this.holder.matches(".chart-crowded") ? 3 : 1);
    const found = nearestLine(this.plot, x, y, reach);
    return found && { ...found, x, y };
  }

  hover(event) {
    const { holder, tip } = this;
    const found = this.find(event);
    this.halo.setAttribute("points", found?.pixels.join(" ") ?? "");
    holder.classList.toggle("chart-ready", Boolean(found && this.send));
    tip.hidden = !found;
    if (!found) return;
    tip.textContent = this.tips[found.line];
    const above = found.y - tip.offsetHeight - 14;
    tip.style.left = `${clamp(found.x - tip.offsetWidth / 2, 0, holder.clientWidth - tip.offsetWidth)}px`;
    tip.style.top = `${above < 0 ? found.y + 22 : above}px`;
  }

  /** Plotly covers the page while a button is down, so the release is heard on the document. */
  press(down) {
    if (down.button !== 0 || down.target.closest(".modebar")) return;
    const found = this.send && this.find(down);
    const { send } = this; // The line's number is that of the figure under the press, which may be replaced.
    const done = new AbortController();
    const release = (up) => {
      done.abort();
      if (up.type === "pointercancel" || Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) > DRAG) return;
      const box = this.holder.getBoundingClientRect();
      if (!found) return this.missed(up.clientX - box.left, up.clientY - box.top);
      this.holder.classList.add("chart-waiting");
      send(found.line);
    };
    for (const type of ["pointerup", "pointercancel"]) document.addEventListener(type, release, { signal: done.signal });
  }
}
