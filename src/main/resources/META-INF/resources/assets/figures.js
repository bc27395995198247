// Draws every chart on the page from its data-plot attribute.

import { logChart } from './chart.js';

for (const element of document.querySelectorAll('[data-plot]')) {
  logChart(element).draw(JSON.parse(element.dataset.plot));
}
