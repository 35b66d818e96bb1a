// What the user wrote, kept in the tab's storage. A draft is { text } or { cells }.

const STORE = "parambb-editor";
const MAX_EARLIER = 10;

export const viewOf = (draft) => ("cells" in draft ? "cells" : "text");

function stored() {
  try {
    return window[STORE] ?? JSON.parse(sessionStorage.getItem(STORE));
  } catch {
    return null;
  }
}

export class Drafts {
  constructor() {
    const { origin = "", view = "text", draft = null, earlier } = stored() ?? {};
    this.origin = origin; // of the last good problem
    this.view = view;
    this.draft = draft;
    this.earlier = [earlier ?? []].flat(); // those that a sample, a file or an example replaced, the latest first
  }

  // Put `draft` in the current one's place, which is kept unless it is one of the `examples`.
  replace(draft, examples) {
    const isOwn = this.draft && !examples.some(({ text }) => text === this.draft.text);
    const own = isOwn ? [this.draft] : [];
    // Bringing one back puts the current one last, so that each comes back in its turn.
    const all = draft === this.earlier[0] ? [...this.earlier.slice(1), ...own] : [...own, ...this.earlier];
    this.earlier = [...new Map(all.map((kept) => [JSON.stringify(kept), kept])).values()].slice(0, MAX_EARLIER);
    this.draft = draft;
  }

  store() {
    window[STORE] = this;
    try {
      sessionStorage.setItem(STORE, JSON.stringify(this));
    } catch {
      // Storage is off or full. The drafts then last until a reload.
    }
  }
}
