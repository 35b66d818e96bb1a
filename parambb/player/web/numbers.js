// Numbers arrive in both forms, marked as in story/text.py. Typed answers are compared exactly.

const MARKED = /\ue000([^\ue001]*)\ue001([^\ue001\ue002]*)(?:\ue001([^\ue002]*))?\ue002/g;

export function plainNumbers(text, decimals) {
  return text.replace(MARKED, (_, fraction, decimal) => (decimals ? decimal : fraction)).replaceAll("= ≈", "≈ ");
}

export function htmlNumbers(html, decimals) {
  const withExact = (_, fraction, decimal, exact = fraction) => {
    const shown = decimals ? decimal : fraction;
    return shown === exact ? shown : `<abbr title="${exact}">${shown}</abbr>`;
  };
  return html.replace(MARKED, withExact).replace(/= (<abbr[^>]*>)≈/g, "≈ $1");
}

// The label with every number exact, if any is too long to be shown so.
export function exactLabel(text) {
  const exact = text.replace(MARKED, (_, fraction, _decimal, long) => long ?? fraction);
  return exact === text.replace(MARKED, "$1") ? undefined : exact;
}

// [numerator, denominator] from "5/4", "1.25", "1,25", "1 1/4" or "-inf", where infinity has the denominator 0.
/** @returns {bigint[]} */
export function parseFraction(typed) {
  const text = typed
    .trim()
    .toLowerCase()
    .replace(/[−–]/g, "-")
    .replace(/^(λ|lambda)\s*=\s*/, "");
  const sign = text.startsWith("-") ? -1n : 1n;
  const rest = text.replace(/^[-+]\s*/, "");
  if (/^(∞|inf|infinity|oo)$/.test(rest)) return [sign, 0n];
  const fraction = rest.match(/^(?:(\d+)\s+)?(\d+)\s*\/\s*(0*[1-9]\d*)$/);
  if (fraction) {
    const [whole, top, bottom] = fraction.slice(1).map((digits) => BigInt(digits ?? 0));
    return [sign * (whole * bottom + top), bottom];
  }
  const decimal = rest.match(/^(?=.*\d)(\d*)(?:[.,](\d*))?$/);
  return decimal && [sign * BigInt(decimal[1] + (decimal[2] ?? "")), 10n ** BigInt(decimal[2]?.length ?? 0)];
}

/** @param {bigint[]} one @param {bigint[]} other */
export function sameFraction([a, b], [c, d]) {
  return b && d ? a * d === c * b : a === c && b === d;
}
