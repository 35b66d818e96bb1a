// A long run comes in two parts. Its opening waits here for the whole, whichever of the two gets here first.

/** @returns {Arrival} */
function arrival(id) {
  window.parambbArrivals ??= {};
  if (!window.parambbArrivals[id]) {
    let deliver;
    const playbacks = new Promise((resolve) => (deliver = resolve));
    window.parambbArrivals[id] = { playbacks, deliver };
  }
  return window.parambbArrivals[id];
}

/** @param {RestData} whole */
export function deliverWhole({ id, playbacks }) {
  arrival(id).deliver(playbacks);
}

export async function wholeOf(id) {
  const playbacks = await arrival(id).playbacks;
  delete window.parambbArrivals[id];
  return playbacks;
}
