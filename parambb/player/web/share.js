// The app's links and <iframe> snippets. Only the browser knows the step, so it fills them in.
import { copyRow, iframeFor } from "./copying.js";
import { el } from "./dom.js";

/** @param {{data: ShareData, parentElement: HTMLElement}} component */
export default function showShare({ data: { kind, query, file }, parentElement }) {
  const place = () => /** @type {HTMLElement} */ (document.querySelector(".pbb[data-form=page]"))?.dataset ?? {};
  const link = (more = {}) => {
    const url = new URL(location.href);
    const { step } = place();
    for (const [key, value] of Object.entries({ ...query, ...(step && { step }), ...more })) {
      url.searchParams.set(key, value);
    }
    return url.href;
  };
  const inFile = () => `${encodeURIComponent(file)}#run=${place().playback}&step=${place().step}`;
  const rows = {
    link: () => copyRow("Link", "Copy link", link),
    app: () => copyRow("Embed the app", "Copy, for the app", () => iframeFor(link({ embed: "true" }))),
    file: () => copyRow("Embed the HTML file", "Copy, for the HTML file", () => iframeFor(inFile())),
  };
  const box =
    parentElement.querySelector(".pbb-share") ?? parentElement.appendChild(el("div", { className: "pbb-share" }));
  box.replaceChildren(rows[kind]());
}
