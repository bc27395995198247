// Draws a view of the stage, live or replayed, and keeps its clock running.

import { $ } from "./dom.js";
import { drawHero } from "./hero.js";
import { namesIn } from "./names.js";
import { drawPoll } from "./poll.js";
import { drawChart, drawCue, drawTable } from "./results.js";

// On a laptop the browser shares the machine with the program being timed, so the clock is redrawn sparingly.
const TICK_MILLISECONDS = 90;

let ticker;

/** now gives the stage's time in milliseconds. */
export function show(view, now) {
  const nameOf = namesIn(view);
  $("#stage").hidden = false;
  $("#title").textContent = view.performance.title;
  drawHero(view, nameOf, now());
  drawTable(view, nameOf);
  drawChart(view, nameOf);
  drawCue(view, nameOf);
  drawPoll(view);
  clearInterval(ticker);
  if (view.performance.heats.at(-1)?.lanes.some((lane) => lane.status === "RUNNING")) {
    ticker = setInterval(() => drawHero(view, nameOf, now()), TICK_MILLISECONDS);
  }
}
