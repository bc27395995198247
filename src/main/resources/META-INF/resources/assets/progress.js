// Follows a grading: the place in the queue, each stage, and points on the chart as they are measured.

import { logChart } from "./chart.js";
import { coalesced, listen } from "./live.js";

const progress = document.querySelector("#progress");
const { address } = progress.dataset;
const chart = logChart(progress.querySelector(".chart"));
let timer;

function show() {
  const { drawing, askAgain } = progress.querySelector("#points").dataset;
  const plot = JSON.parse(drawing);
  progress.querySelector(".beside").hidden = !plot.lines[0].points.length;
  chart.draw(plot);
  // Other people's gradings move the queue without an event for this one.
  clearTimeout(timer);
  if (askAgain) timer = setTimeout(refresh, askAgain * 1000);
}

const refresh = coalesced(async () => {
  const response = await fetch(`${address}/progress`);
  if (response.status >= 500) throw new Error(`The server answered ${response.status}.`);
  // The grading is done, or the reader must sign in again: either way the page itself has the answer.
  if (response.status !== 200) return location.reload();
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const id of ["stages", "points"]) document.getElementById(id).replaceWith(fresh.getElementById(id));
  for (const id of ["provisional", "announcement"]) {
    const status = document.getElementById(id);
    const words = fresh.getElementById(id).textContent;
    if (status.textContent !== words) status.textContent = words;
  }
  show();
}, 250);

show();

// A browser opens only six connections to a server, so tabs in the background give theirs up.
let stop;
function follow() {
  stop?.();
  stop = document.hidden ? null : listen(`${address}/events`, refresh, refresh);
}
follow();
document.addEventListener("visibilitychange", follow);
