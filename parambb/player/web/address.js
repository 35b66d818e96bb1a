// Keeps the step in the page's address. Browsers refuse too many changes a second, so it waits for a pause.

const AFTER_PAINT = 30; // ms. A change takes a few, which the step should not wait for.

let addressTimer;
let addressChangedAt = -Infinity;
let pendingChange;

// An e-mail may leave a full stop or a bracket at the end of a link.
export const withoutPunctuation = (text) => text.replace(/(?:[.,;:!?)>\]"'\s]|%3E|%22|%5D|%29)+$/i, "");

export function stepFrom(text) {
  const digits = withoutPunctuation(text ?? "");
  return /^-?\d+$/.test(digits) ? Number(digits) : undefined;
}

export function changeAddress(change) {
  const { pathname } = location;
  forgetAddressChange();
  pendingChange = () => {
    forgetAddressChange();
    const url = new URL(location.href);
    change(url);
    if (pathname !== url.pathname || url.href === location.href || url.protocol === "about:") return;
    try {
      history.replaceState(history.state, "", url);
    } catch {
      // A sandboxed frame has no address of its own to keep.
    }
  };
  addressTimer = setTimeout(pendingChange, performance.now() - addressChangedAt > 400 ? AFTER_PAINT : 120);
  addressChangedAt = performance.now();
  document.addEventListener("click", changeBeforeLink, true);
}

export function forgetAddressChange() {
  clearTimeout(addressTimer);
  document.removeEventListener("click", changeBeforeLink, true);
}

// So Back returns to the very step that was left.
function changeBeforeLink(event) {
  if (event.target.closest?.("a")) pendingChange();
}
