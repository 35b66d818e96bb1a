// Below the figures: the pseudocode, the step in words, its facts, and the ways on from here.
import { button, el, refill, setHtml, update } from "./dom.js";
import { htmlNumbers } from "./numbers.js";
import { turnControls } from "./turn.js";

export class Telling {
  constructor(player) {
    this.player = player;
    this.listing = el("ol", { className: "pbb-listing", "aria-label": "Pseudocode" });
    this.words = el("p", { className: "pbb-words", role: "status", "aria-live": "polite", "aria-atomic": true });
    this.facts = el("p", { className: "pbb-facts" });
    this.controls = el("div", { className: "pbb-controls" });
    this.actions = el("div", { className: "pbb-actions" });
    const text = el("div", { className: "pbb-text" }, this.words, this.controls, this.facts);
    this.element = el(
      "div",
      { className: "pbb-telling" },
      this.listing,
      el("div", { className: "pbb-side" }, text, this.actions),
    );
  }

  draw(look) {
    const { playback, step, asking, isLast } = this.player;
    const show = (html) => htmlNumbers(html, look.decimals);
    const now = playback.steps[step];
    const line = (html) => `<li class="${html.startsWith(" ") ? "pbb-case" : ""}">${html}</li>`;
    setHtml(
      this.listing,
      playback.listings[now.listing].map(line).join("") +
        (playback.legend ? `<li class="pbb-legend">${playback.legend}</li>` : ""),
    );
    for (const [index, item] of [...this.listing.children].entries()) {
      update(item, { ariaCurrent: index === now.line ? "step" : null });
    }
    setHtml(this.words, show(asking ? asking.words() : now.words));
    setHtml(this.facts, asking ? "" : show(this.factsOf(now)));
    refill(
      this.controls,
      ...(asking
        ? asking.controls(show)
        : !isLast
          ? []
          : playback.turn
            ? turnControls(this.player, show)
            : this.player.quiz.summary()),
    );
    refill(this.actions, ...(asking ? [] : this.ways(show)));
  }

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

  ways(show) {
    const { player } = this;
    const { playback, step, isLast } = player;
    const ways = playback.actions
      .filter((action) => action.since <= step && player.canFollow(action.to))
      .map(({ label, to, current, suggested }) =>
        button(show(label), () => player.follow(to), {
          className: suggested && isLast ? "pbb-suggested" : "",
          "aria-current": current,
        }),
      );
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
