// The editor as a Streamlit component; editor.py describes the requests and their answers.
//
// The view that was not written in shows the last good problem, as the server writes it.
import { button, el } from "../../player/web/dom.js";
import { Drafts, viewOf } from "./drafts.js";
import { ExampleMenu } from "./examples.js";
import { GridView } from "./grid.js";
import { TextView } from "./text.js";

const PAUSE = 600; // ms after the last key, before the draft is read
const PATIENCE = 8000; // ms before a request with no answer is reported, and made again
const PAGE_LINK = ":is(.st-key-nav, .st-key-ways) a";
const HINTS = {
  text: "Type or paste a problem as a book prints it. For whole numbers, add a line such as “x, y integer” or “x binary”.",
  cells: "Empty coefficients are 0, and 2/3 is exact. Paste cells, or a whole table, from a spreadsheet.",
};

class Editor {
  constructor(parent) {
    this.kept = new Drafts();
    this.unread = Boolean(this.kept.draft); // the draft has changed since it was last sent
    this.file = null; // an upload that is yet to be sent
    this.asked = null; // the request that awaits its answer
    this.error = null; // the draft's
    this.notation = ""; // the one in which the draft was read
    this.refusal = ""; // why a file that is no text was not opened
    this.wanted = null; // the link that was clicked before the draft was read
    this.views = {
      text: new TextView((text) => this.edited({ text })),
      cells: new GridView((cells) => this.edited({ cells })),
    };
    this.tabs = { text: button("Text", () => this.turnTo("text")), cells: button("Grid", () => this.turnTo("cells")) };
    this.picker = el("input", { type: "file", hidden: true, onchange: () => this.upload(this.picker.files[0]) });
    this.back = button("Bring back mine", () => this.replace(this.kept.earlier[0]), {
      title: "Bring back what you had written before",
    });
    this.examples = new ExampleMenu((text) => this.startFrom(text));
    this.uploader = button("Upload a file", () => this.picker.click());
    this.status = el("div", { className: "pbb-edit-status", ariaLive: "polite" });
    const tools = el(
      "div",
      { className: "pbb-edit-tools" },
      el("div", { className: "pbb-edit-tabs" }, this.tabs.text, this.tabs.cells),
      this.examples.opener,
      this.examples.list,
      this.uploader,
      this.back,
      this.picker,
    );
    this.root = el(
      "div",
      { className: "pbb-editor", editor: this },
      tools,
      this.views.text.root,
      this.views.cells.root,
      this.status,
    );
    parent.append(this.root);
    this.listen();
  }

  listen() {
    this.root.addEventListener("focusout", (event) => this.root.contains(event.relatedTarget) || this.ask());
    this.root.onkeydown = (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.ask();
    };
    this.root.ondragover = (event) => void (event.dataTransfer.types.includes("Files") && event.preventDefault());
    this.root.ondrop = (event) => {
      if (!event.dataTransfer.files.length) return;
      event.preventDefault();
      this.upload(event.dataTransfer.files[0]);
    };
    const clicked = (event) =>
      this.root.isConnected ? this.clicked(event) : document.removeEventListener("click", clicked, true);
    document.addEventListener("click", clicked, true);
  }

  get busy() {
    return this.unread || Boolean(this.asked);
  }

  // Each run of the page ends here.
  receive(data) {
    this.data = data;
    this.examples.fill(data.examples);
    this.uploader.title = `Any of ${data.endings.map((ending) => `.${ending}`).join(" ")}. Or drop it here.`;
    const { answer, origin } = data;
    const isAnswer = this.asked && answer?.serial === this.asked.serial;
    if (isAnswer) this.answered(answer);
    else if (origin !== this.kept.origin) {
      this.setDraft(null);
      Object.assign(this, { unread: false, asked: null, wanted: null });
    }
    this.kept.origin = origin;
    if (isAnswer || this.isNew) this.ask();
    this.draw();
    if (!isAnswer || this.busy) return;
    if (this.wanted && !this.holdsBack(this.wanted)) this.follow();
    else if (this.error && (this.wanted || answer.content)) this.goToError();
  }

  answered({ error = null, notation = "", content }) {
    const { file } = this.asked;
    this.asked = null;
    if (file && !content) {
      this.refusal = `“${file.name}” was not opened. ${error.words}`;
      this.wanted = null;
      return;
    }
    if (content) {
      this.setDraft(content);
      this.kept.view = viewOf(content);
    }
    Object.assign(this, { error, notation });
  }

  // One request at a time, so that each starts from the address that the last one left.
  ask() {
    const { file } = this;
    if (!this.root.isConnected || this.asked || !(file || this.unread)) return;
    const request = { serial: `${Date.now()}-${Math.random()}`, ...(file ? { file } : this.kept.draft) };
    Object.assign(this, { asked: request, unread: this.unread && Boolean(file), file: null, silent: false });
    this.send("read", request);
    const again = () => {
      if (this.asked !== request || !this.root.isConnected) return;
      this.silent = true;
      this.draw();
      this.send("read", request);
      setTimeout(again, PATIENCE);
    };
    setTimeout(again, PATIENCE);
  }

  setDraft(draft) {
    this.kept.replace(draft, this.data.examples);
    Object.assign(this, { error: null, notation: "", refusal: "", unread: false });
  }

  edited(draft) {
    if (this.kept.draft && viewOf(this.kept.draft) !== viewOf(draft)) this.setDraft(draft);
    this.kept.draft = structuredClone(draft);
    Object.assign(this, { unread: true, refusal: "", wanted: null });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.ask(), PAUSE);
    this.draw();
  }

  replace(draft) {
    this.setDraft(draft);
    this.unread = true;
    this.turnTo(viewOf(draft));
  }

  startFrom(text) {
    this.replace({ text });
    this.views.text.area.focus();
    this.views.text.area.select();
  }

  turnTo(view) {
    this.kept.view = view;
    this.ask();
    this.draw();
  }

  upload(file) {
    if (!file) return;
    const reader = new FileReader();
    reader.onloadend = () => {
      if (reader.error) this.refusal = `“${file.name}” was not opened. The browser cannot read it.`;
      else this.file = { name: file.name, content: reader.result.split(",")[1] ?? "" };
      this.picker.value = "";
      this.ask();
      this.draw();
    };
    reader.readAsDataURL(file.slice(0, this.data.maxBytes + 1)); // enough for the server to refuse it
  }

  // A link carries the last good problem. So a click waits until the draft is read, and stops at an error.
  clicked(event) {
    const link = event.target.closest?.(PAGE_LINK);
    if (!link || this.following || !(this.busy || this.holdsBack(link))) return;
    event.preventDefault();
    event.stopPropagation();
    this.wanted = link;
    this.ask();
    this.draw();
    if (!this.busy) this.goToError();
  }

  holdsBack(link) {
    return Boolean(this.error) && /\/(Algorithm_\d|Compare)$/.test(link.pathname);
  }

  follow() {
    const { pathname } = this.wanted;
    this.wanted = null;
    this.following = true;
    [...document.querySelectorAll(PAGE_LINK)].find((link) => link.pathname === pathname)?.click();
    this.following = false;
  }

  goToError() {
    this.turnTo(viewOf(this.kept.draft));
    this.views[this.kept.view].goToMark();
  }

  draw() {
    const { view, draft, earlier } = this.kept;
    const isWritten = Boolean(draft) && view in draft;
    this.kept.store();
    for (const name of ["text", "cells"]) {
      this.tabs[name].ariaPressed = String(name === view);
      this.views[name].root.hidden = name !== view;
    }
    this.views[view].show((isWritten ? draft : this.data)[view]);
    this.views[view].mark(isWritten ? this.error : null);
    this.views[view].root.inert = this.busy && !isWritten; // it is about to change
    this.back.hidden = !earlier.length;
    this.root.dataset.state = this.busy ? "reading" : this.error ? "faulty" : "read";
    this.root.classList.toggle("pbb-faulty", Boolean(this.error));
    this.tell(isWritten);
  }

  tell(isWritten) {
    const { error, wanted } = this;
    const silence = this.asked && this.silent ? "The server does not answer. What you wrote is kept in this tab." : "";
    const alert = silence || this.refusal || error?.words;
    const isTyped = !this.notation || this.notation === this.data.examples[0].name;
    const parts = [alert ?? (isTyped || this.kept.view === "cells" ? HINTS[this.kept.view] : "")];
    if (error && alert === error.words) {
      if (!isWritten)
        parts.unshift(
          `This is the last good problem. Your ${this.kept.view === "text" ? "grid" : "text"} has an error. `,
        );
      if (wanted && !this.busy)
        parts.push(
          " ",
          button("Open the last good problem instead", () => this.follow()),
        );
      else if (error.line || error.cell || !isWritten)
        parts.push(
          " ",
          button("Show me", () => this.goToError()),
        );
    }
    if (this.notation && isWritten && !silence && !this.refusal)
      parts.unshift(el("strong", { className: "pbb-edit-notation" }, `Recognised: ${this.notation}.`), " ");
    const message = el("div", alert ? { className: "pbb-message", role: "alert" } : {}, ...parts);
    if (message.textContent !== this.status.textContent) this.status.replaceChildren(message);
  }
}

export default function show({ data, parentElement, setTriggerValue }) {
  const found = parentElement.querySelector(".pbb-editor")?.editor;
  const editor = Object.assign(found ?? new Editor(parentElement), { send: setTriggerValue, isNew: !found });
  editor.receive(data);
}
