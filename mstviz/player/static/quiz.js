// Predict mode: asks a step's question before the step is shown, and keeps the score.

import { AnswerForm, answerText } from "./answers.js";
import { html, shrinkToFit } from "./dom.js";

export class Quiz {
  /** `onAnswered` is called once the open question has its answer. */
  constructor(steps, onAnswered, onTicked) {
    Object.assign(this, { steps, onAnswered, onTicked, on: false, open: null, results: new Map() });
    this.total = steps.filter((step) => step.ask).length;
    this.words = html("p", { class: "words", "aria-live": "polite" });
    this.answers = html("div", { class: "answers" });
    this.tally = html("span", { class: "tally", hidden: "" });
    this.node = html("div", { class: "quiz", role: "group", "aria-label": "Question", hidden: "" }, this.words, this.answers);
  }

  switch(on, results) {
    this.on = on;
    this.node.hidden = this.tally.hidden = !on;
    this.results = results;
  }

  /** Whether a step must wait for its question. */
  guards(index) {
    return this.on && Boolean(this.steps[index]?.ask) && !this.results.has(index);
  }

  score() {
    const right = [...this.results.values()].filter((result) => result.right).length;
    return `${right} of ${this.results.size}`;
  }

  ask(index) {
    const question = this.steps[index].ask;
    const onMarked = (result) => {
      this.results.set(index, result);
      this.onAnswered();
    };
    this.open = index;
    this.form = new AnswerForm(question, onMarked, this.onTicked);
    this.node.dataset.state = "asking";
    this.node.classList.toggle("reasons", question.kind !== "do" && Boolean(question.options));
    this.words.replaceChildren(question.prompt);
    this.answers.replaceChildren(...this.form.nodes);
    shrinkToFit(this.node);
    this.answers.querySelector("input, button").focus({ preventScroll: true });
  }

  get takesClicks() {
    return this.open !== null && this.form.clickable.size > 0;
  }

  /** Show the verdict on the step in sight, if it had a question. */
  show(index) {
    const result = this.results.get(index);
    const question = this.steps[index].ask;
    if (this.open !== null) this.onTicked([]);
    this.open = null;
    this.node.classList.remove("reasons");
    this.answers.replaceChildren();
    this.node.dataset.state = !result ? "waiting" : result.right ? "right" : "wrong";
    if (!result && (index === 0 || index === this.steps.length - 1)) this.node.dataset.state = "telling";
    this.tally.textContent = `Score ${this.score()}`;
    if (result?.right) this.words.replaceChildren(html("b", {}, "✓ Right. "), question.why);
    else if (result) this.words.replaceChildren(html("b", {}, question.kind === "do" ? `✗ The answer is ${answerText(question)}. ` : "✗ No. "), result.why ?? question.why, question.kind === "do" ? "" : ` The answer: ${answerText(question)}`);
    else if (index === this.steps.length - 1) this.words.replaceChildren(`Your score: ${this.score()} right.`);
    else if (this.total) this.words.replaceChildren("Step on. Before each decision you will be asked to predict it.");
    else this.words.replaceChildren("On this graph the lesson has no decision to ask about.");
    if (this.on) shrinkToFit(this.node);
  }
}
