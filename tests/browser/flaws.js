// Measures, in the DOM, what would spoil the view from the back row. Each function returns a list of flaws in words.
window.flaws = {
  texts(within) {
    const walker = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
    const found = new Set();
    while (walker.nextNode()) if (walker.currentNode.data.trim()) found.add(walker.currentNode.parentElement);
    const isSeen = (element) => {
      const { width, height, bottom } = element.getBoundingClientRect();
      return element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) && width > 1 && height > 1 && bottom > 0;
    };
    return [...found].filter((element) => isSeen(element) && !element.closest(".js-plotly-tester, #js-plotly-tester"));
  },

  // Indices and the parts of a fraction are smaller by their nature.
  small(within, least) {
    return this.texts(within)
      .filter((element) => !element.closest("math, sub, sup") && Number.parseFloat(getComputedStyle(element).fontSize) < least)
      .map((element) => `small: ${element.textContent}`);
  },

  // As WCAG reckons it, against the backgrounds of the text's own box and of those round it.
  faint(within) {
    const rgba = (colour, opacity = 1) => {
      const [r, g, b, a = 1] = colour.match(/[\d.]+/g)?.map(Number) ?? [0, 0, 0, 0];
      return [r, g, b, a * opacity];
    };
    const over = (below, [r, g, b, a]) => [r, g, b].map((value, i) => a * value + (1 - a) * below[i]);
    const linear = (value) => (value <= 10 ? value / 3295 : ((value / 255 + 0.055) / 1.055) ** 2.4);
    const light = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
    const contrast = (element) => {
      const styles = [];
      for (let part = element; part; part = part.parentElement) styles.unshift(getComputedStyle(part));
      const layers = styles.map((style) => rgba(style.backgroundColor));
      const box = element.closest(".annotation")?.querySelector("rect.bg");
      if (box) layers.push(rgba(getComputedStyle(box).fill, getComputedStyle(box).fillOpacity));
      const paper = layers.reduce(over, [255, 255, 255]);
      const opacity = styles.reduce((product, style) => product * style.opacity, 1);
      const ink = over(paper, rgba(styles.at(-1)[element instanceof SVGElement ? "fill" : "color"], opacity));
      return Math.max(light(ink), light(paper)) / Math.min(light(ink), light(paper));
    };
    // A number that is printed on a dot has that dot as its background; the palette's own test covers it.
    return this.texts(within)
      .filter((element) => !element.closest(".textpoint, :disabled") && contrast(element) < 4.5)
      .map((element) => `contrast ${contrast(element).toFixed(1)}: ${element.textContent}`);
  },

  labels(figure) {
    const frame = figure.getBoundingClientRect();
    const isShown = (text) => text.textContent.trim() && text.checkVisibility({ opacityProperty: true });
    const texts = [...figure.querySelectorAll("text")].filter(isShown);
    const isSlanted = (text) => /^rotate\((?!0[,)]|-90,)/.test(text.closest(".annotation-text-g")?.getAttribute("transform"));
    const upright = texts.filter((text) => !isSlanted(text));
    const boxes = upright.map((text) => text.getBoundingClientRect());
    return upright.flatMap((text, i) => {
      const [a, name] = [boxes[i], `${figure.dataset.figure}: ${text.textContent}`];
      const meets = (b) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 5;
      const isCut = a.left < frame.left - 2 || a.right > frame.right + 2 || a.top < frame.top - 4 || a.bottom > frame.bottom + 4;
      const under = upright.filter((_, j) => j < i && meets(boxes[j]));
      return [...(isCut ? [`${name} is cut off`] : []), ...under.map((other) => `${name} lies on ${other.textContent}`)];
    });
  },

  clipped(root) {
    const parts = root.querySelectorAll(".pbb-text, .pbb-caption, .pbb-problem, .pbb-side, .pbb-aside, .pbb-tab, .pbb-tab > :not(.pbb-figure), .pbb-tabs button");
    // The table of rectangles is a list of any length, which keeps the current row in view.
    const isTooTall = (part) => part.dataset.figure !== "table" && part.scrollHeight > part.clientHeight + 1;
    const scrolls = (part) => isTooTall(part) || part.scrollWidth > part.clientWidth + 1;
    return [document.documentElement, ...document.querySelectorAll(".stMain"), root, ...parts]
      .filter((part) => part.clientHeight && scrolls(part))
      .map((part) => `${part.className || part.localName} is clipped or scrolls: ${part.innerText.slice(0, 50)}`);
  },

  now(root, least) {
    const figures = [...root.querySelectorAll(".pbb-figure:not([data-figure=boxes])")].filter((figure) => figure.checkVisibility());
    const hasProblem = root.querySelector("[data-part=problem]").innerText.match(/m(in|ax)/);
    return [
      ...(hasProblem ? [] : ["the problem is not in view"]),
      ...this.small(document.body, least),
      ...this.clipped(root),
      ...figures.flatMap((figure) => this.labels(figure)),
    ];
  },

  async painted() {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  },

  // Over so many steps, spread through the open run, with the tabs that open first; then over the other flat tabs.
  async ofRun(root, least, count) {
    const { player } = root;
    const last = Number(root.dataset.steps) - 1;
    const found = new Map();
    const visit = async (step) => {
      player.goTo(step);
      await this.painted();
      for (const flaw of this.now(root, least)) if (!found.has(flaw)) found.set(flaw, `step ${step}: ${flaw}`);
    };
    player.openedTabs = [];
    await this.painted();
    for (const step of new Set(Array.from({ length: count }, (_, i) => Math.round((i * last) / (count - 1))))) await visit(step);
    for (const tab of player.panels.groups.flatMap((tabs) => tabs.slice(1)).filter((tab) => tab.key !== "boxes")) {
      player.openTab(tab.key);
      await visit(Math.round(0.7 * last));
    }
    return [...found.values()];
  },
};
