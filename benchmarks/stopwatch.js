// What the benchmarks run inside a page.
window.stopwatch = {
  // Times from the next event of this type to the end of the first frame that is painted once `done()` holds.
  time(type, done) {
    return new Promise((resolve) => {
      const began = ({ timeStamp }) => {
        // A message posted from an animation frame is handled just after that frame is painted.
        const { port1, port2 } = new MessageChannel();
        const nextFrame = () => requestAnimationFrame(() => port2.postMessage(null));
        port1.onmessage = () => (done() ? resolve((performance.now() - timeStamp) / 1000) : nextFrame());
        nextFrame();
      };
      window.addEventListener(type, began, { capture: true, once: true });
    });
  },

  armForStep(step) {
    const root = document.querySelector(".pbb");
    this.seconds = this.time("keydown", () => root.dataset.step === String(step));
  },

  armForNewPicture() {
    const plots = () => [...document.querySelectorAll(".pbb-plot:has(.main-svg)")];
    const old = plots();
    const isNew = () => plots().some((plot) => !old.includes(plot));
    this.seconds = this.time("click", isNew);
    this.toLastStep = this.time("click", () => isNew() && !document.querySelector(".pbb").player.isOpening);
  },

  armForTitle(title) {
    this.seconds = this.time("click", () => document.querySelector(".gtitle")?.textContent === title);
  },

  // The calls of Plotly.react that bring the figures to each step, as JSON. The first step has all of them.
  async record([first, last]) {
    const { player } = document.querySelector(".pbb");
    const { Plotly } = player;
    const plots = [...document.querySelectorAll(".pbb-plot")];
    const steps = [];
    const react = (plot, ...rest) => {
      steps.at(-1).push(structuredClone([plots.indexOf(plot), ...rest]));
      return Plotly.react(plot, ...rest);
    };
    player.Plotly = { ...Plotly, react };
    for (let step = first; step <= last; step++) {
      steps.push([]);
      if (step === first) for (const figure of player.panels.figures) figure.resetView();
      player.goTo(step);
      do await new Promise((resolve) => requestAnimationFrame(resolve));
      while (player.root.dataset.step !== String(step));
    }
    player.Plotly = Plotly;
    return JSON.stringify(steps);
  },

  // On a page with nothing but plotly.js: draws the first recorded step, and the next one at each key.
  async replay(recorded) {
    const steps = JSON.parse(recorded);
    const root = document.querySelector(".pbb");
    for (const [index] of steps[0]) while (!root.children[index]) root.append(document.createElement("div"));
    const draw = async (step) => {
      await Promise.all(steps[step].map(([index, ...rest]) => Plotly.react(root.children[index], ...rest)));
      root.dataset.step = step;
    };
    document.onkeydown = () => draw(Number(root.dataset.step) + 1);
    await draw(0);
  },
};
