// The class's spread along the ladder over time, as stacked areas. Each step has a pattern as well as a colour.

import { canvas } from "./canvas.js";

const element = document.querySelector("[data-spread]");

if (element) {
  const { moments } = JSON.parse(element.dataset.spread);
  const steps = moments[0].students.map((_, step) => step);
  canvas(element)((theme) => ({
    aria: { enabled: true, label: { enabled: false }, decal: { show: true } },
    legend: { bottom: 0, icon: "rect", textStyle: theme.text },
    grid: { left: 45, right: 30, top: 30, bottom: theme.width < 600 ? 85 : 60 },
    tooltip: { trigger: "axis" },
    xAxis: {
      type: "time",
      axisLabel: { ...theme.text, hideOverlap: true, formatter: { month: "{d} {MMM}", day: "{d} {MMM}" } },
    },
    yAxis: {
      name: "Students",
      minInterval: 1,
      axisLabel: theme.text,
      nameTextStyle: theme.text,
      splitLine: { lineStyle: { color: theme.colour("line") } },
    },
    series: steps.map((step) => ({
      type: "line",
      step: "end",
      stack: "class",
      name: `Step ${step}`,
      showSymbol: false,
      color: theme.colour(`step-${step}`),
      areaStyle: { opacity: 0.85 },
      lineStyle: { width: 0 },
      data: moments.map((moment) => [moment.epochMillis, moment.students[step]]),
    })),
  }));
}
