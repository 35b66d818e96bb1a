// Marks an answer, and finds the feedback that Python wrote for its mistake. A number is [numerator, denominator].
import { parseFraction, sameFraction } from "./numbers.js";

const equalsExact = (value, exact) => exact !== null && sameFraction(value, parseFraction(exact));
/** @param {MistakeData[]} mistakes */
const matchingMistake = (mistakes, values) =>
  mistakes.find((mistake) => mistake.values.every((exact, i) => equalsExact(values[i], exact)))?.feedback;

/** @param {bigint[]} fraction */
export const asFloat = ([top, bottom]) => Number(top) / Number(bottom);

// Where one choice is asked for, any of the tied ones will do.
/** @param {QuestionData} question */
export function markChoices({ kind, choices, hint }, chosen) {
  const misjudged = choices.filter((choice, i) => (chosen.has(i) ? !choice.right : kind === "all" && choice.right));
  return { right: !misjudged.length, feedback: misjudged[0]?.why || hint };
}

/** @param {QuestionData} question */
export function markBlanks({ blanks, mistakes, limits, hint }, values) {
  const wrong = blanks.flatMap((blank, i) => (equalsExact(values[i], blank.answer) ? [] : [i]));
  const ownMistake = wrong.map((i) => matchingMistake(blanks[i].mistakes, [values[i]])).find(Boolean);
  const broken = limits.find((limit) => passesLimit(limit, values));
  const feedback = matchingMistake(mistakes, values) ?? ownMistake ?? broken?.feedback ?? hint;
  return { right: !wrong.length, wrong, feedback };
}

/** @param {LimitData} limit @param {bigint[][]} values */
function passesLimit({ coefficients, most }, values) {
  let [top, bottom] = parseFraction(most);
  for (const [i, [c, d]] of values.entries()) {
    const [a, b] = parseFraction(coefficients[i]);
    [top, bottom] = [top * b * d - a * c * bottom, bottom * b * d];
  }
  return top < 0n;
}

// Whether a typed decimal is the answer cut short or rounded, as 0.33 is for 1/3.
export function isRoundedAnswer(typed, exact) {
  const places = typed.match(/[.,](\d+)\s*$/)?.[1].length;
  if (!places || exact === null || equalsExact(parseFraction(typed), exact)) return false;
  const [[a, b], [c, d]] = [parseFraction(typed), parseFraction(exact)];
  const error = (a * d - c * b) * 10n ** BigInt(places);
  return -b * d < error && error < b * d;
}
