// "Ask first" over a whole run: which question is due, the score, and the list of what was missed.
import { Asking } from "./asking.js";
import { button, el } from "./dom.js";
import { settings } from "./settings.js";

const TIMES_A_TOPIC = 2;

export class Quiz {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    this.byPlayback = {};
  }

  // What has been asked, in order: {step, index, topic, right, learnt}. `right` is the first try's, or null if there
  // was none. `learnt` says that it has been answered right at a first try, then or on coming back to it.
  get asked() {
    this.byPlayback[this.player.key] ??= [];
    return this.byPlayback[this.player.key];
  }

  get isOn() {
    return settings.ask && this.player.bundle.form === "page";
  }

  entry(step, index) {
    return this.asked.find((entry) => entry.step === step && entry.index === index);
  }

  isDue(step, index, topic) {
    const before = this.entry(step, index);
    if (before) return !before.learnt;
    const onTopic = this.asked.filter((entry) => entry.topic === topic);
    return onTopic.length < TIMES_A_TOPIC || onTopic.at(-1).right === false;
  }

  // [step, index] of the next question before the coming step, or null.
  /** @returns {[number, number] | null} */
  following() {
    const { asking, playback } = this.player;
    const [step, after] = asking ? [asking.step, asking.index] : [this.player.step + 1, -1];
    const questions = (this.isOn && playback.steps[step]?.questions) || [];
    const index = questions.findIndex(({ topic }, i) => i > after && this.isDue(step, i, topic));
    return index < 0 ? null : [step, index];
  }

  // No step comes before the first, so its question is put unasked, once.
  opening() {
    const { step, playback } = this.player;
    return this.isOn && step === 0 && playback.steps[0].questions && !this.entry(0, 0) ? this.ask(0, 0) : null;
  }

  ask(step, index) {
    const asking = new Asking(this.player, step, index);
    if (!this.entry(step, index)) this.asked.push({ step, index, topic: asking.question.topic, right: null });
    return asking;
  }

  record({ step, index, tries }, right) {
    const entry = this.entry(step, index);
    entry.right ??= right;
    entry.learnt ||= right && !tries;
  }

  // For the last step: the score, and a way back to each question that was missed.
  summary() {
    const answered = this.asked.filter((entry) => entry.right !== null);
    if (!answered.length) return [];
    const missed = answered.filter((entry) => !entry.right).sort((a, b) => a.step - b.step || a.index - b.index);
    const score = `Your score: ${answered.length - missed.length} of ${answered.length}.`;
    const link = ({ step, index, topic, learnt }) => {
      const tick = learnt ? "✓ " : "";
      const ariaLabel = `${tick}${topic}, step ${step + 1}`;
      return button(`${tick}${step + 1}`, () => this.returnTo(step, index), { ariaLabel });
    };
    const links = [...new Set(missed.map(({ topic }) => topic))].map((topic) =>
      el("span", {}, `${topic}, step`, ...missed.filter((entry) => entry.topic === topic).map(link)),
    );
    return [el("div", { className: "pbb-missed" }, el("b", {}, missed.length ? `${score} Missed:` : score), ...links)];
  }

  // With "Ask first" on, the question is put again. Otherwise its step is shown.
  returnTo(step, index) {
    this.player.goTo(this.isOn ? step - 1 : step);
    if (this.isOn) this.player.asking = this.ask(step, index);
  }
}
