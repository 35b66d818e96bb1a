// The HTML views, by the key that Python gives them. Each is a `View` of types.d.ts, made with the player.
import { Tableau, WhyThere } from "./tableau.js";
import { NumberLine } from "./numberline.js";
import { RectangleTable } from "./rectangles.js";

/** @type {Record<string, new (player: ThePlayer) => View>} */
export const VIEWS = {
  "number-line": NumberLine,
  table: RectangleTable,
  tableau: Tableau,
  why: WhyThere,
};
