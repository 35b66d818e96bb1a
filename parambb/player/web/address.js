// Keeps the step in the page's address. Browsers refuse too many changes a second, so it waits for a pause.

let addressTimer;

export function stepFrom(text) {
  return /^-?\d+$/.test(text) ? Number(text) : undefined;
}

export function changeAddress(change) {
  const { pathname } = location;
  clearTimeout(addressTimer);
  addressTimer = setTimeout(
    () => {
      const url = new URL(location.href);
      change(url);
      if (pathname !== url.pathname || url.href === location.href || url.protocol === "about:") return;
      try {
        history.replaceState(history.state, "", url);
      } catch {
        // A sandboxed frame has no address of its own to keep.
      }
    },
    performance.now() - (changeAddress.last ?? -Infinity) > 400 ? 0 : 120,
  );
  changeAddress.last = performance.now();
}

export function forgetAddressChange() {
  clearTimeout(addressTimer);
}
