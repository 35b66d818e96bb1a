// "Ask first": one question, from its asking, through a second try, to its answer.
import { button, el } from "./dom.js";
import { asFloat, isRoundedAnswer, markBlanks, markChoices } from "./marking.js";
import { htmlNumbers, parseFraction } from "./numbers.js";
import { isFramed } from "./room.js";

const TRIES = 2;
const CORNER_REACH = 16; // px within which a click finds a point of the plane

export class Asking {
  // The question is number `index` of those before `step`. `right` is null until it is settled.
  /** @param {ThePlayer} player */
  constructor(player, step, index) {
    this.player = player;
    this.step = step;
    this.index = index;
    this.question = player.playback.steps[step].questions[index];
    this.chosen = new Set();
    this.refused = new Set();
    this.tries = 0;
    this.right = null;
    this.feedback = "";
    this.advice = "";
    this.fields = this.question.blanks.map(() => el("input", { size: 6, autocomplete: "off", spellcheck: false }));
    this.toFocus = this.fields[0];
  }

  choose(index) {
    const { kind, choices } = this.question;
    if (this.right !== null || !choices[index] || this.refused.has(index)) return;
    if (kind === "all") {
      if (!this.chosen.delete(index)) this.chosen.add(index);
      return this.player.redraw();
    }
    if (!choices[index].right) this.refused.add(index);
    this.judge(markChoices(this.question, new Set([index])));
  }

  // A click on a rectangle. Returns whether it was an answer.
  pick(node) {
    const index = this.question.choices.findIndex((choice) => node !== null && choice.pick === node);
    this.choose(index);
    return index >= 0;
  }

  // A click at a pixel of a figure. Returns whether it was meant as an answer.
  pointAt(figure, [x, y]) {
    if (!this.question.corners.length || figure.scene.key !== "rectangles") return false;
    if (this.right !== null) return true;
    const [origin, unit] = [figure.pixelOf([0, 0]), figure.pixelOf([1, 1])];
    const whole = [x, y].map((pixel, axis) => String(Math.round((pixel - origin[axis]) / (unit[axis] - origin[axis]))));
    const distance = (point) => {
      const [across, up] = figure.pixelOf(point.map((exact) => asFloat(parseFraction(exact))));
      return Math.hypot(across - x, up - y);
    };
    const inPlane = (point) => (this.player.playback.swapped ? [point[1], point[0]] : point);
    const [corner] = this.question.corners.map(inPlane).sort((a, b) => distance(a) - distance(b));
    const point = distance(corner) <= Math.max(distance(whole), CORNER_REACH / 2) ? corner : whole;
    if (distance(point) > CORNER_REACH) this.advise("Click where two lines meet, or type the point.");
    else {
      this.fill(inPlane(point));
      this.check();
      this.toFocus = null; // a field with a number in it would keep the arrow keys
      for (const field of this.fields) field.blur();
    }
    return true;
  }

  fill(values) {
    for (const [i, field] of this.fields.entries()) field.value = values[i].trim();
  }

  check() {
    if (this.right !== null) return;
    if (this.question.kind === "all") this.judge(markChoices(this.question, this.chosen));
    if (this.question.kind === "number") this.checkBlanks();
  }

  // What cannot be read, or is only rounded, costs no try.
  checkBlanks() {
    const { fields, question } = this;
    const together = fields[0].value
      .replace(/^\s*\(|\)\s*$/g, "")
      .split(fields[0].value.includes("(") ? /[,;]/ : /, |;/);
    if (together.length === fields.length) this.fill(together);
    const unread = fields.find((field) => !parseFraction(field.value));
    if (unread) return this.advise(unread.value.trim() && "Write a number such as 5/4, 1.25, inf or -inf.", unread);
    const values = fields.map((field) => parseFraction(field.value));
    const mark = markBlanks(question, values);
    if (!mark.right && mark.wrong.every((i) => isRoundedAnswer(fields[i].value, question.blanks[i].answer)))
      return this.advise("Close. Give it exactly, as a fraction.", fields[mark.wrong[0]]);
    for (const [i, field] of fields.entries()) field.ariaInvalid = String(mark.wrong.includes(i));
    this.toFocus = fields[mark.wrong[0]];
    this.judge(mark);
  }

  advise(advice, field) {
    Object.assign(this, { advice, toFocus: field });
    this.player.redraw();
  }

  judge({ right, feedback }) {
    this.player.quiz.record(this, right);
    Object.assign(this, { tries: this.tries + 1, feedback, advice: "" });
    if (right || this.tries === TRIES) this.right = right;
    this.player.redraw();
  }

  // An exact answer needs exact data, so an open question keeps its fractions.
  words() {
    const { kind, prompt, choices, why } = this.question;
    if (this.right === null) {
      const again = this.tries ? `<b class="pbb-wrong">✕ Try again.</b> ${this.feedback}` : "";
      const note = this.advice || again;
      return htmlNumbers(`<b>?</b> ${prompt}${note && ` <span class="pbb-feedback">${note}</span>`}`, false);
    }
    const tie = kind === "one" && choices.filter((choice) => choice.right).length > 1;
    const verdict = this.right ? '<b class="pbb-right">✓ Right.</b>' : '<b class="pbb-wrong">✕ Not quite.</b>';
    const note = this.right ? tie && "Each ticked answer is right." : this.feedback;
    return `${verdict} ${why}${note ? ` <span class="pbb-feedback">${note}</span>` : ""}`;
  }

  controls(show) {
    const { kind, choices, blanks, corners } = this.question;
    const exactly = (html) => htmlNumbers(html, false);
    const buttons = choices.map((choice, index) => this.choiceButton(exactly(choice.label), choice.right, index));
    if (this.right !== null) {
      const answers = blanks.filter((blank) => blank.shown).map((blank) => `${blank.label} ${blank.shown}`);
      const label = this.player.quiz.following() ? "Next question ▸" : "Show the step ▸";
      return [
        answers.length && el("b", { className: "pbb-answer pbb-right", innerHTML: `✓ ${show(answers.join(", "))}` }),
        ...buttons.filter((_, index) => kind !== "number" || choices[index].right),
        button(label, () => this.player.forward(), { className: "pbb-suggested" }),
      ];
    }
    if (kind === "one") return buttons;
    const check = button("Check", () => this.check(), { className: "pbb-suggested" });
    if (kind === "all") return [...buttons, check];
    queueMicrotask(() => this.focusField());
    const labelled = (blank, i) =>
      el("label", { className: "pbb-blank" }, el("span", { innerHTML: exactly(blank.label) }), this.fields[i]);
    const numbers = this.player.playback.lambdas ? "such as 5/4, 1.25 or inf" : "such as 3, 5/4 or 1.25";
    const hint = corners.length ? "or click it in the plane" : numbers;
    return [...blanks.map(labelled), check, ...buttons, el("span", { className: "pbb-quiet" }, hint)];
  }

  choiceButton(label, isRight, index) {
    const ticked = this.right !== null && isRight;
    const crossed = this.refused.has(index) || (this.right !== null && this.chosen.has(index) && !isRight);
    const key = this.right === null && !this.fields.length ? `<kbd>${index + 1}</kbd>` : "";
    return button(`${ticked ? "✓" : crossed ? "✕" : key} ${label}`, () => this.choose(index), {
      className: `pbb-choice ${ticked ? "pbb-right" : crossed ? "pbb-wrong" : ""}`,
      "aria-pressed": this.chosen.has(index),
    });
  }

  focusField() {
    if (isFramed && !document.hasFocus()) return; // a player in another page waits until it is clicked
    this.toFocus?.focus({ preventScroll: true });
    this.toFocus?.select();
    this.toFocus = null;
  }
}
