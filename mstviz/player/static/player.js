// Plays a lesson. It knows panels and marks, and nothing of any algorithm.

import { clamp, html, shrinkToFit, unbroken } from "./dom.js";
import { textButton } from "./icons.js";
import { onKey } from "./keys.js";
import { Legend } from "./legend.js";
import { stepAt } from "./moments.js";
import { Motion } from "./motion.js";
import { resultsOf } from "./progress.js";
import { Quiz } from "./quiz.js";
import { rehearse } from "./rehearsal.js";
import { missedIdeas } from "./review.js";
import { spotlight } from "./spotlight.js";
import { Stage } from "./stage.js";
import { summaryCard } from "./summary.js";
import { Timeline } from "./timeline.js";
import { Toolbar } from "./toolbar.js";
import { Transport } from "./transport.js";

const GLIDE_MS = 450;
const readingTime = (text) => 900 + 32 * text.length;

export class Player {
  /**
   * `host` gives the `theme`, and may give the moments `at` which to open, `predict` with the `answers` so far, a
   * `link` for sharing with a way to `download` the page, `onStep`, which is told of each step shown, `visit`, which
   * opens another lesson, and `send`, which takes what only the app can do: { example } or { edge, at }.
   */
  constructor(parent, lesson, host) {
    Object.assign(this, { lesson, host, index: 0, speed: 1, playing: false, timer: 0 });
    this.motion = new Motion();
    this.timeline = new Timeline(lesson);
    this.stage = new Stage(lesson, this.timeline, this.motion, (item) => this.pick(item));
    this.legend = new Legend(lesson.legend);
    this.quiz = new Quiz(lesson.steps, () => this.show(this.index + 1), (items) => this.showTicked(items));
    this.toolbar = new Toolbar(this);
    this.transport = new Transport(this);
    this.transport.count.before(this.quiz.tally);
    this.review = html("div", { class: "review" });
    this.summary = summaryCard(lesson.about, host.visit);
    this.summary.prepend(this.review);
    this.stage.node.append(this.summary);
    this.narration = html("p", { class: "narration", role: "status" });
    this.offers = html("div", { class: "offers" });
    const foot = html("div", { class: "foot" }, html("div", { class: "telling" }, this.narration, this.offers), this.legend.node, this.quiz.node);
    const desk = html("div", { class: "desk" }, foot, this.transport.node);
    this.frame = html("div", { class: "frame" }, this.toolbar.node, this.stage.node, desk);
    this.root = html("div", { class: "player themed", tabindex: "-1", role: "group", "aria-label": lesson.about.title }, this.frame);
    parent.append(this.root);

    this.listening = new AbortController();
    const keydown = (event) => (this.root.isConnected ? onKey(this, event) : this.destroy());
    document.addEventListener("keydown", keydown, { signal: this.listening.signal });
    // After a click with the mouse, Space should play, not press that button again.
    this.root.addEventListener("click", (event) => {
      if (event.detail && event.target.closest("button") && !event.target.closest(".menu") && this.quiz.open === null) this.focus();
    });
    this.resizes = new ResizeObserver(() => {
      this.toolbar.fit();
      shrinkToFit(this.narration);
    });
    this.resizes.observe(foot);

    this.setTheme(host.theme);
    this.index = stepAt(lesson.steps, host.at ?? []);
    this.setPredict(Boolean(host.predict), host.answers);
    rehearse(lesson, this.stage);
  }

  destroy() {
    this.pause();
    this.listening.abort();
    this.resizes.disconnect();
    this.stage.resizes.disconnect();
    this.root.remove();
  }

  focus() {
    this.root.focus({ preventScroll: true });
  }

  get step() {
    return this.lesson.steps[this.index];
  }

  get atEnd() {
    return this.index === this.lesson.steps.length - 1;
  }

  /** Draw a step, gliding there unless `glide` is false or the viewer wants no motion. */
  show(index, glide = true) {
    const { steps, chapters } = this.lesson;
    this.index = clamp(index, 0, steps.length - 1);
    const still = !glide || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const duration = still ? 0 : GLIDE_MS / Math.max(1, this.speed / 2);
    if (duration !== this.motion.duration) this.root.style.setProperty("--glide", `${duration}ms`);
    this.motion.beginStep(duration);

    const chapterIndex = chapters.findLastIndex((chapter) => chapter.start <= this.index);
    const answering = this.quiz.open !== null;
    this.toolbar.show(chapterIndex);
    this.transport.show(this.index, chapters[chapterIndex]);
    this.quiz.show(this.index);
    this.showSummary(this.atEnd);
    this.showOffers();
    this.narration.replaceChildren(...unbroken(this.step.say));
    this.root.classList.toggle("picking", Boolean(this.step.choose && this.host.send));
    this.stage.show(chapters[chapterIndex], this.timeline.seek(this.index));
    shrinkToFit(this.narration);
    this.legend.show(this.stage.shown, this.index);
    if (this.atEnd) this.stage.node.scrollTop = 0;
    else spotlight(this.stage, this.step);
    if (answering) this.focus();
    this.host.onStep?.(this);
  }

  showTicked(items) {
    for (const node of this.stage.node.querySelectorAll("[data-item]")) node.toggleAttribute("data-ticked", items.includes(node.dataset.item));
  }

  showOffers() {
    const { over, offer } = this.step;
    const held = this.offers.matches(":focus-within");
    this.offers.replaceChildren();
    if (over) this.offers.append(textButton("Step into", () => this.forward()), textButton("Step over", () => this.stepOver()));
    if (offer?.lesson && this.host.visit) this.offers.append(textButton(offer.text, () => this.host.visit(offer.lesson)));
    if (offer?.example && this.host.send) {
      this.offers.append(textButton(offer.text, () => this.host.send({ example: offer.example }), { class: "primary" }));
    }
    if (held) this.focus();
  }

  showSummary(shown) {
    this.summary.hidden = !shown;
    if (shown) this.review.replaceChildren(...missedIdeas(this.lesson.steps, this.quiz.results, (step) => this.go(step)));
    this.stage.areas.right.inert = shown;
    this.toolbar.about.setAttribute("aria-expanded", shown);
  }

  /** Jump to a step, asking nothing on the way. */
  go(index) {
    this.pause();
    this.show(index);
  }

  back() {
    this.go(this.quiz.open === null ? this.index - 1 : this.index);
  }

  forward() {
    this.pause();
    this.advance();
  }

  /** One step on, or its question first. Stepping on from an open question skips it. */
  advance() {
    if (this.quiz.open === null && this.quiz.guards(this.index + 1)) {
      this.pause();
      this.quiz.ask(this.index + 1);
      this.root.classList.toggle("picking", this.quiz.takesClicks);
    } else this.show(this.index + 1);
  }

  pick(item) {
    if (this.quiz.takesClicks) this.quiz.form.pick(item);
    else if (this.step.choose && item[0] === "e") this.host.send?.({ edge: Number(item.slice(1)), at: this.step.at.at(-1) });
  }

  stepOver() {
    if (this.step.over) this.go(this.step.over);
  }

  skipBeat() {
    const { steps, chapters } = this.lesson;
    const next = steps.findIndex((step, i) => i > this.index && (step.beat || chapters.some(({ start }) => start === i)));
    this.go(next < 0 ? Infinity : next);
  }

  skipChapter(direction) {
    const starts = this.lesson.chapters.map((chapter) => chapter.start);
    if (direction > 0) this.go(starts.find((start) => start > this.index) ?? Infinity);
    else this.go(starts.findLast((start) => start < this.index) ?? 0);
  }

  togglePlay() {
    if (this.playing) return this.pause();
    this.playing = true;
    this.transport.showPlaying(true);
    if (this.atEnd) this.show(0);
    else this.advance();
    this.schedule();
  }

  schedule() {
    clearTimeout(this.timer);
    if (this.atEnd || !this.root.isConnected) this.pause();
    if (!this.playing) return;
    this.timer = setTimeout(() => {
      this.advance();
      this.schedule();
    }, readingTime(this.step.say) / this.speed);
  }

  pause() {
    clearTimeout(this.timer);
    if (this.playing) this.transport.showPlaying(false);
    this.playing = false;
  }

  setSpeed(speed) {
    this.speed = speed;
    this.schedule();
  }

  setPredict(on, answers = []) {
    this.quiz.switch(on, resultsOf(this.lesson.steps, on ? answers : []));
    this.toolbar.predict.setAttribute("aria-checked", on);
    this.show(this.index, false);
  }

  setTheme(theme) {
    this.root.dataset.theme = this.theme = theme;
  }

  toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else this.root.parentElement.requestFullscreen?.().then(() => this.focus());
  }
}
