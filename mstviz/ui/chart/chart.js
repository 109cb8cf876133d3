// A Plotly chart as a Streamlit component. Streamlit calls this again on each change of data or theme.

import { html } from "../../player/static/dom.js";
import { clickLog } from "./clicks.js";
import { Lookout } from "./lookout.js";
import { Pointer } from "./pointer.js";

function loadPlotly(address) {
  return (globalThis.mstvizPlotly ??= new Promise((resolve, reject) => {
    const failed = () => {
      delete globalThis.mstvizPlotly;
      reject(new Error("The charts could not be loaded. Reload the page to try again."));
    };
    document.head.append(html("script", { src: address, onload: () => resolve(globalThis.Plotly), onerror: failed }));
  }));
}

const hasWebGl = () => (globalThis.mstvizWebGl ??= Boolean(document.createElement("canvas").getContext("webgl")));

/** The figure with this theme's colours in place of variables. Only styles are touched, never a label's text. */
function themed(text, holder) {
  const probe = holder.appendChild(html("i"));
  const colours = {};
  const colour = (variable) => {
    probe.style.color = variable;
    return (colours[variable] ??= getComputedStyle(probe).color);
  };
  const paint = (value) => (typeof value === "string" ? value.replace(/var\(--[a-z-]+(, light-dark\([^)]+\))?\)/g, colour) : value);
  const figure = JSON.parse(text, (key, value) => {
    if (key === "type" && value === "scattergl" && !hasWebGl()) return "scatter";
    if (!/color$|^shadow$/.test(key)) return value;
    return Array.isArray(value) ? value.map(paint) : paint(value);
  });
  probe.remove();
  return figure;
}

/** Hide each label that would touch a later one. Zooming in makes room, and brings them back. */
function thinLabels(plot) {
  const labels = [...plot.querySelectorAll(".textpoint text")].reverse();
  const kept = [];
  for (const [label, box] of labels.map((label) => [label, label.getBoundingClientRect()])) {
    const touches = (other) =>
      box.left < other.right + 2 && other.left < box.right + 2 && box.top < other.bottom - 2 && other.top < box.bottom - 2;
    const free = !kept.some(touches);
    label.style.visibility = free ? "" : "hidden";
    if (free) kept.push(box);
  }
}

class Chart {
  constructor(parent) {
    this.plot = html("div", { class: "chart-plot" });
    this.holder = parent.appendChild(html("div", { class: "chart coloured", role: "figure" }, this.plot));
    this.pointer = new Pointer(this.holder, this.plot, (x, y) => this.lookout.approach(x, y));
    this.lookout = new Lookout(this.holder, this.plot);
    this.resizing = new ResizeObserver(() => this.resized());
    this.resizing.observe(this.holder);
  }

  resized() {
    if (!this.plot.data) return;
    if (this.holder.isConnected) return void Plotly.Plots.resize(this.plot);
    this.resizing.disconnect();
    Plotly.purge(this.plot); // A browser allows only a few WebGL contexts.
  }

  async show(data, setState) {
    const { holder, plot } = this;
    holder.style.height = data.height;
    holder.classList.toggle("chart-of-edges", data.tips.length > 0);
    holder.classList.toggle("chart-crowded", Boolean(data.lookout?.crowded));
    holder.setAttribute("aria-label", data.alt);
    const log = data.clicks && clickLog(data.clicks);
    const wanted = (this.wanted = getComputedStyle(holder).colorScheme + data.figure);
    const Plotly = await loadPlotly(data.library);
    if (wanted !== this.wanted) return;
    if (wanted !== this.drawn) {
      this.drawn = wanted;
      const figure = themed(data.figure, holder);
      const first = !plot.data;
      const zooms = Boolean(figure.layout.dragmode);
      this.home = JSON.stringify({ "xaxis.range": figure.layout.xaxis?.range, "yaxis.range": figure.layout.yaxis?.range });
      this.reset ??= { name: "Show all", icon: Plotly.Icons.home, click: () => Plotly.relayout(plot, JSON.parse(this.home)) };
      this.lookout.keepRanges(figure.layout);
      await Plotly.react(plot, figure.data, figure.layout, {
        displaylogo: false,
        showTips: false,
        doubleClick: false,
        scrollZoom: zooms,
        displayModeBar: zooms,
        modeBarButtons: [["zoomIn2d", "zoomOut2d", this.reset]],
      });
      if (first) plot.on("plotly_afterplot", () => thinLabels(plot));
      thinLabels(plot);
    }
    this.pointer.follow(data.tips, log ? (line) => setState("clicks", log.add(data.ids[line])) : null);
    this.lookout.follow(data.lookout, (view) => setState("view", view));
  }
}

export default function ({ data, parentElement, setStateValue }) {
  const chart = (parentElement.mstvizChart ??= new Chart(parentElement));
  chart.show(data, setStateValue).catch((error) => (chart.plot.textContent = error.message));
}
