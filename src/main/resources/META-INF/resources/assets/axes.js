// Logarithmic axes whose ticks are things that people know: a minute, a day, a GiB. Positions are log10 of the value.

import { bytes, count, large, time } from "./human-units.js";

const YEAR = 365.25 * 86400;
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const superscript = (power) => [...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("");

export const UNITS = {
  seconds: {
    format: time,
    ticks: [
      [1e-6, "1 µs"],
      [1e-5, "10 µs"],
      [1e-4, "0.1 ms"],
      [1e-3, "1 ms", true],
      [0.01, "10 ms"],
      [0.1, "0.1 s"],
      [1, "1 second", true],
      [10, "10 s"],
      [60, "1 minute", true],
      [600, "10 min"],
      [3600, "1 hour", true],
      [86400, "1 day", true],
      [YEAR / 12, "1 month"],
      [YEAR, "1 year", true],
      [10 * YEAR, "10 years"],
      [100 * YEAR, "1 century", true],
      ...range(3, 24).map((power) => [10 ** power * YEAR, `10${superscript(power)} years`, power % 2 === 0]),
    ],
  },
  bytes: { format: bytes, ticks: range(0, 59).map((power) => [2 ** power, bytes(2 ** power), power % 2 === 0]) },
  count: {
    format: (value) => (value < 1e6 ? count(value) : large(value)),
    ticks: range(0, 30).map((power) => [10 ** power, power < 4 ? count(10 ** power) : `10${superscript(power)}`, true]),
  },
};

/** The span that holds the values, and the ticks within it: all of them if there is room for so many, else the best known. */
export function scale(unit, positions, room) {
  const all = UNITS[unit].ticks.map(([value, label, major]) => ({ at: Math.log10(value), label, major }));
  const low = positions.length ? Math.min(...positions) : 0;
  const high = positions.length ? Math.max(...positions) : 3;
  const min = all.findLast((tick) => tick.at <= low)?.at ?? low;
  const max = Math.max(high + (high - min) * 0.03, all.find((tick) => tick.at > min).at + 0.01);
  let ticks = all.filter((tick) => tick.at >= min && tick.at <= max);
  if (ticks.length > room) ticks = ticks.filter((tick) => tick.major);
  const stride = Math.ceil(ticks.length / Math.max(2, room));
  // The margin keeps the two axes' first labels apart, and the first point off the edge.
  return { min: min - (max - min) * 0.03, max, ticks: ticks.filter((_, index) => index % stride === 0) };
}
