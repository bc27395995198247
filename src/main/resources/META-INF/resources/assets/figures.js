// Draws every chart on the page from its data-plot attribute.

import { logChart } from "./chart.js";

for (const element of document.querySelectorAll("[data-plot]")) {
  const chart = logChart(element);
  const plot = JSON.parse(element.dataset.plot);
  chart.draw(plot);
  // A forecast of centuries leaves little room for the seconds that were measured.
  element.parentElement.querySelector("[data-zoom]")?.addEventListener("change", ({ target }) => {
    chart.draw({ ...plot, lines: plot.lines.filter((line) => !target.checked || line.kind !== "forecast") });
  });
}
