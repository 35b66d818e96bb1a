// What each page of the app needs: its theme, and links in the top row that change the page without a reload.
import { followTopRow } from "./routes.js";
import { keepTheme } from "./theme.js";

/** @param {{data: string[]}} component its data are the pages' addresses */
export default function preparePage({ data: pages }) {
  window.parambbPageListeners?.abort();
  window.parambbPageListeners = new AbortController();
  const { signal } = window.parambbPageListeners;
  keepTheme(pages, signal);
  document.addEventListener("click", followTopRow, { signal });
}
