// The component that brings the whole of a run whose opening is on screen. It shows nothing itself.
import { deliverWhole } from "./arrivals.js";

/** @param {{data: RestData}} component */
export default function bringRest({ data }) {
  deliverWhole(data);
}
