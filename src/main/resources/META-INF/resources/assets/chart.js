// The log-log chart. Lines differ by weight, dash, marker and a label at their end, never by colour alone.

import { scale, UNITS } from "./axes.js";
import { canvas } from "./canvas.js";
import { count } from "./human-units.js";
import { placeLabels } from "./labels.js";

const MARKERS = ["circle", "diamond", "rect", "triangle"];

function series(line, index, marker, theme) {
  const color = theme.colour(line.step == null ? "ink" : `step-${line.step}`);
  const weight = theme.fontSize / 12;
  const label = {
    ...theme.text,
    show: true,
    formatter: () => line.name,
    color,
    textBorderColor: theme.colour("card"),
    textBorderWidth: 3,
  };
  // The rules are mark lines, which lie at a depth of 5.
  const looks = {
    measured: { z: 15, symbol: marker, symbolSize: 9 * weight, lineStyle: { width: 3.2 * weight } },
    forecast: {
      z: 14,
      symbol: "emptyCircle",
      symbolSize: 7 * weight,
      lineStyle: { width: 2 * weight, type: "dashed" },
    },
    reference: { z: 13, symbolSize: 3 * weight, symbol: "circle", lineStyle: { width: 1.2 * weight, opacity: 0.75 } },
    crowd: { z: 12, showSymbol: false, silent: true, lineStyle: { width: 4 * weight, opacity: 0.3 } },
  };
  const data = line.points.map(([x, y]) => ({ value: [x, y] }));
  if (line.labelOffset) {
    const strong = line.kind === "reference" ? {} : { fontWeight: 700, fontSize: theme.fontSize * 1.08 };
    data.at(-1).label = { ...label, ...strong, position: "inside", offset: line.labelOffset };
  }
  return { id: `line-${index}`, type: "line", name: line.name, color, data, ...looks[line.kind] };
}

function band(line, index, theme) {
  const edge = (column) => line.points.map((point) => [point[0], point[column] ?? point[1]]);
  const outline = [...edge(2), ...edge(3).reverse()];
  const style = { fill: theme.colour(line.step == null ? "ink" : `step-${line.step}`), opacity: 0.15 };
  return {
    id: `band-${index}`,
    type: "custom",
    z: 11,
    silent: true,
    clip: true,
    data: [outline[0]],
    renderItem: (_, api) => ({ type: "polygon", shape: { points: outline.map((point) => api.coord(point)) }, style }),
  };
}

// ECharts spaces an axis's own ticks evenly, so those in human units are mark lines.
function rules(horizontal, vertical, theme) {
  const rule = (axis, tick) => ({ [axis]: tick.at, label: { formatter: tick.label } });
  return {
    id: "rules",
    type: "line",
    data: [],
    markLine: {
      silent: true,
      animation: false,
      symbol: "none",
      precision: 6,
      label: { ...theme.text, position: "start", distance: 7 },
      lineStyle: { type: "solid", color: theme.colour("line") },
      data: [
        ...horizontal.ticks.map((tick) => rule("xAxis", tick)),
        ...vertical.ticks.map((tick) => rule("yAxis", tick)),
      ],
    },
  };
}

// A curve is named once, at the end of its forecast if it has one.
function nameLines(lines, horizontal, vertical, grid, theme) {
  const continued = (line) =>
    line.kind === "measured" && lines.some(({ kind, name }) => kind === "forecast" && name === line.name);
  const named = lines
    .filter((line) => line.name && line.kind !== "crowd" && !continued(line))
    .sort((a, b) => (a.kind === "reference") - (b.kind === "reference"));
  const along = ({ min, max }, position) => (position - min) / (max - min);
  const ends = named.map(({ name, points }) => ({
    name,
    x: grid.left + along(horizontal, points.at(-1)[0]) * (theme.width - grid.left - grid.right),
    y: grid.top + (1 - along(vertical, points.at(-1)[1])) * (theme.height - grid.top - grid.bottom),
  }));
  placeLabels(ends, theme, grid.left).forEach((offset, index) => {
    named[index].labelOffset = offset;
  });
}

function option({ x, unit, lines: given }, theme) {
  const logarithm = (value) => (value > 0 ? Math.log10(value) : undefined);
  const lines = given
    .map((line) => ({
      ...line,
      points: line.points.filter(([n, y]) => n > 0 && y > 0).map((point) => point.map(logarithm)),
    }))
    .filter((line) => line.points.length);
  const points = lines.flatMap((line) => line.points);
  const horizontal = scale(
    "count",
    points.map((point) => point[0]),
    (theme.width / theme.fontSize - 9) / 3.4,
  );
  const vertical = scale(
    unit,
    points.flatMap((point) => point.slice(1)).filter(Number.isFinite),
    (theme.height / theme.fontSize - 6) / 2.2,
  );
  const measured = lines.filter((line) => line.kind === "measured");
  const axis = ({ min, max }) => ({
    min,
    max,
    axisLabel: { show: false },
    axisTick: { show: false },
    axisLine: { show: false },
    splitLine: { show: false },
  });
  const em = theme.fontSize;
  const grid = { left: em * 5.6, right: em * 3.6, top: em * 2.8, bottom: em * 3.6 };
  nameLines(lines, horizontal, vertical, grid, theme);
  return {
    grid,
    xAxis: {
      ...axis(horizontal),
      name: x,
      nameLocation: "middle",
      nameGap: em * 2.2,
      nameTextStyle: { ...theme.text, fontStyle: "italic" },
    },
    yAxis: axis(vertical),
    tooltip: {
      formatter: ({ seriesName, value }) =>
        `${seriesName}\n${x} = ${count(10 ** value[0])}: ${UNITS[unit].format(10 ** value[1])}`,
    },
    series: [
      rules(horizontal, vertical, theme),
      ...lines.flatMap((line, index) => [
        series(line, index, MARKERS[measured.indexOf(line) % MARKERS.length], theme),
        ...(line.kind === "forecast" ? [band(line, index, theme)] : []),
      ]),
    ],
  };
}

/**
 * A chart in the element. draw takes { x, unit, lines }: the name of the size, "seconds", "bytes" or "count", and
 * lines of { name, step, kind, points }. A kind is measured, reference, forecast or crowd, and a point is
 * [size, value], or [size, value, low, high] in a forecast.
 */
export function logChart(element) {
  const show = canvas(element);
  return { draw: (plot) => show((theme) => option(plot, theme)) };
}
