// The three ways to answer a question (choose one, mark several, type a number), and the marking of an answer.

import { html } from "./dom.js";
import { textButton } from "./icons.js";

/**
 * @typedef {{ text: string, why?: string, item?: string }} Choice
 * @typedef {{ prompt: string, answer: string | string[], why: string, options?: Choice[], kind: string }} Asked
 * @typedef {{ right: boolean, why?: string }} Marking
 */

/** @param {Asked} question */
export function answerText({ answer }) {
  return Array.isArray(answer) ? answer.join(", ") || "none" : answer;
}

/**
 * @param {Asked} question
 * @param {string[]} given
 * @returns {Marking}
 */
function marking({ answer, options }, given) {
  if (!options) return { right: given[0] !== "" && Number(given[0].replace(",", ".").replace("−", "-")) === Number(answer) };
  if (!Array.isArray(answer)) return { right: given[0] === answer, why: options.find(({ text }) => text === given[0])?.why };
  const slip = options.find(({ text }) => answer.includes(text) !== given.includes(text));
  return { right: !slip, why: slip?.why };
}

/** The controls of one open question. */
export class AnswerForm {
  /**
   * @param {Asked} question
   * @param {(marking: Marking) => void} onMarked
   * @param {(items: string[]) => void} onTicked Told which edges and vertices are ticked so far.
   */
  constructor(question, onMarked, onTicked) {
    this.question = question;
    this.onTicked = onTicked;
    /** @param {string[]} given */
    this.submit = (given) => onMarked(marking(question, given));
    /** @type {Map<Choice, HTMLElement>} */
    this.buttons = new Map(question.options?.map((option) => [option, textButton(option.text, () => this.choose(option))]));
    this.nodes = [...this.buttons.values()];
    if (Array.isArray(question.answer)) {
      for (const node of this.nodes) node.setAttribute("aria-pressed", "false");
      this.nodes.push(textButton("Check", () => this.submit(this.ticked.map(({ text }) => text)), { class: "primary" }));
    } else if (!question.options) {
      // Not inputmode "decimal": that keypad has no minus sign on iOS.
      const field = html("input", { type: "text", autocomplete: "off", "aria-label": "Your answer", required: "" });
      /** @param {Event} event */
      const onsubmit = (event) => {
        event.preventDefault();
        this.submit([field.value.trim()]);
      };
      this.nodes.push(html("form", { onsubmit }, field, html("button", {}, "Check")));
    }
  }

  get ticked() {
    return [...this.buttons].filter(([, node]) => node.getAttribute("aria-pressed") === "true").map(([option]) => option);
  }

  /** @param {Choice} option */
  choose(option) {
    if (!Array.isArray(this.question.answer)) return this.submit([option.text]);
    this.buttons.get(option)?.setAttribute("aria-pressed", String(!this.ticked.includes(option)));
    this.onTicked(this.ticked.flatMap(({ item }) => item ?? []));
  }

  /** The kinds of item that can be clicked in a picture: "e" for edges, "v" for vertices. */
  get clickable() {
    return new Set(this.question.options?.flatMap(({ item }) => item?.[0] ?? []));
  }

  /** @param {string} item An edge or a vertex that was clicked. One that is not on offer is a wrong single answer. */
  pick(item) {
    const option = this.question.options?.find((offered) => offered.item === item);
    if (option) this.choose(option);
    else if (this.clickable.has(item[0]) && !Array.isArray(this.question.answer)) this.submit([""]);
  }
}
