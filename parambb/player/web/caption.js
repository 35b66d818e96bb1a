// Below the figures: the step in words, its facts, and the ways on from here.
import { button, el, refill, setHtml } from "./dom.js";
import { turnControls } from "./turn.js";

export class Caption {
  /** @param {ThePlayer} player */
  constructor(player) {
    this.player = player;
    this.words = el("p", { className: "pbb-words", role: "status", "aria-live": "polite", "aria-atomic": true });
    this.facts = el("p", { className: "pbb-facts" });
    this.controls = el("div", { className: "pbb-controls" });
    this.actions = el("div", { className: "pbb-actions" });
    this.text = el("div", { className: "pbb-text" }, this.words, this.controls, this.facts);
    this.element = el("div", { className: "pbb-caption" }, this.text, this.actions);
  }

  /** @param {Display} display */
  draw({ show }) {
    const { playback, step, asking, panels } = this.player;
    const now = playback.steps[step];
    const forOpenTab = panels.shown.map((tab) => now.tab_words?.[tab.key]).find(Boolean);
    setHtml(this.words, show(asking ? asking.words() : (forOpenTab ?? now.words)));
    setHtml(this.facts, asking ? "" : show(this.factsOf(now)));
    refill(this.controls, ...this.controlsNow(show));
    this.offer(this.actions, asking ? [] : this.ways(show));
    this.offer(panels.actions, this.actionButtons(true, show));
    /** @type {PlaybackData} */
    this.playback = playback;
  }

  // Within a playback, buttons that look the same do the same. To keep them saves laying them out at each step.
  offer(element, ways) {
    const isSame =
      ways.length === element.children.length && ways.every((way, k) => way.isEqualNode(element.children[k]));
    if (!isSame || this.playback !== this.player.playback) refill(element, ...ways);
  }

  // In place of a step.
  say(words) {
    setHtml(this.words, words);
    setHtml(this.facts, "");
    for (const element of [this.controls, this.actions]) refill(element);
  }

  controlsNow(show) {
    const { playback, asking, isLast, quiz } = this.player;
    if (asking) return asking.controls(show);
    if (!isLast) return [];
    return playback.turn ? turnControls(this.player, show) : quiz.summary();
  }

  /** @param {StepData} now */
  factsOf(now) {
    const { playback, step, picked } = this.player;
    const node = playback.nodes?.[picked];
    if (node) {
      const tally = playback.turn ? `<span>${now.facts.at(-1)}</span>` : "";
      const fate = node.settled <= step ? node.fate : "Still open.";
      return `<span class="pbb-picked">${node.words} ${fate}</span>${tally}`;
    }
    return now.facts.map((fact) => `<span>${fact}</span>`).join(" ");
  }

  actionButtons(underPanel, show) {
    const { player } = this;
    return player.playback.actions
      .filter((action) => action.under_panel === underPanel && action.since <= player.step)
      .filter((action) => player.canFollow(action.to))
      .map(({ label, to, current, suggested }) =>
        button(show(label), () => player.follow(to), {
          className: suggested && player.isLast ? "pbb-suggested" : "",
          "aria-current": current,
        }),
      );
  }

  ways(show) {
    const { player } = this;
    const { playback, isLast } = player;
    /** @type {HTMLElement[]} */
    const ways = this.actionButtons(false, show);
    if (playback.turn && !isLast)
      ways.unshift(button("To your turn ▸|", () => player.goTo(Infinity), { className: "pbb-suggested" }));
    const walk = player.walkOnOffer();
    if (walk) {
      const { name } = playback.nodes[walk.node];
      const missing = el("span", { className: "pbb-quiet" }, `This file does not hold Algorithm 1 for ${name}.`);
      ways.push(player.canFollow(walk) ? button(`Open Algorithm 1 for ${name}`, () => player.follow(walk)) : missing);
    }
    return player.notice ? [...ways, el("span", { className: "pbb-wrong", role: "alert" }, player.notice)] : ways;
  }
}
