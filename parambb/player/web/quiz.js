// "Ask first": one question, from its asking to its verdict.
import { button, el } from "./dom.js";
import { parseFraction, sameFraction } from "./numbers.js";

export class Asking {
  constructor(question, player) {
    Object.assign(this, { question, player, chosen: new Set(), typed: "", right: null, unreadable: false });
  }

  choose(index) {
    if (this.right !== null || !this.question.choices?.[index]) return;
    if (!this.chosen.delete(index)) this.chosen.add(index);
    if (this.question.kind === "one") this.check();
    this.player.redraw();
  }

  pick(node) {
    const index = this.question.choices?.findIndex((choice) => node !== null && choice.pick === node) ?? -1;
    this.choose(index);
    return index >= 0;
  }

  check() {
    const { kind, choices, number } = this.question;
    if (this.right !== null || (kind === "one" && !this.chosen.size)) return;
    if (kind === "number") {
      const typed = parseFraction(this.typed);
      this.unreadable = !typed;
      if (typed) this.right = sameFraction(typed, parseFraction(number));
    } else {
      this.right = !this.misjudged(choices).length;
    }
    if (this.right !== null) this.player.answered(this.right);
    this.player.redraw();
  }

  // Where one answer is asked for, any of the tied ones will do.
  misjudged(choices) {
    const all = this.question.kind === "all";
    return choices.filter((choice, i) => (this.chosen.has(i) ? !choice.right : all && choice.right));
  }

  words() {
    const { prompt, choices, answer, why } = this.question;
    if (this.right === null) return `<b>?</b> ${prompt}`;
    const reasons = choices ? this.misjudged(choices).map((choice) => choice.why) : [`It is <var>${answer}</var>.`];
    const tie = this.question.kind === "one" && choices.filter((choice) => choice.right).length > 1;
    const verdict = this.right ? '<b class="pbb-right">✓ Right.</b>' : '<b class="pbb-wrong">✕ Not quite.</b>';
    const parts = [verdict, ...reasons, why, tie ? "Each ticked answer is right: they tie." : ""];
    return parts.filter(Boolean).join(" ");
  }

  controls(show) {
    const { kind, choices } = this.question;
    const judged = this.right !== null;
    const buttons = (choices ?? []).map((choice, index) => {
      const sign = judged ? (choice.right ? "✓" : this.chosen.has(index) ? "✕" : "") : `<kbd>${index + 1}</kbd>`;
      const className = judged && sign ? (choice.right ? "pbb-right" : "pbb-wrong") : "";
      const state = { className: `pbb-choice ${className}`, "aria-pressed": this.chosen.has(index) };
      return button(`${sign} ${show(choice.label)}`, () => this.choose(index), state);
    });
    if (judged)
      return [...buttons, button("Show the step ▸", () => this.player.forward(), { className: "pbb-suggested" })];
    if (kind === "number") buttons.push(this.field());
    const label = kind === "all" && !this.chosen.size ? "None of them" : "Check";
    const hint = {
      one: "",
      all: "Choose all that go, then press Enter.",
      number: "Write it as 5/4, 1.25, inf or -inf.",
    }[kind];
    return [
      ...buttons,
      kind !== "one" && button(label, () => this.check(), { className: "pbb-suggested" }),
      hint && el("span", { className: this.unreadable ? "pbb-wrong" : "pbb-quiet" }, hint),
    ];
  }

  field() {
    const oninput = (event) => (this.typed = event.target.value);
    const input = el("input", {
      value: this.typed,
      oninput,
      size: 8,
      autocomplete: "off",
      "aria-label": "Your answer",
    });
    queueMicrotask(() => input.focus({ preventScroll: true }));
    return el("label", {}, "λ = ", input);
  }
}
