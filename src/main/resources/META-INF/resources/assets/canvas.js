// An ECharts canvas that follows its element's size and the stylesheet's colours.
// Canvas and rich-text tooltips, because the SVG and HTML forms write style attributes, which the CSP forbids.

import * as echarts from "/webjars/echarts/5.3.1/dist/echarts.esm.min.js";

function themeOf(element) {
  // Only a computed colour resolves light-dark().
  const colour = (name) => {
    element.style.outlineColor = `var(--${name}, var(--accent))`;
    return getComputedStyle(element).outlineColor;
  };
  const fontSize = Math.round(parseFloat(getComputedStyle(element).fontSize) * 0.78);
  const text = { fontSize, fontFamily: "Archivo, sans-serif", color: colour("muted") };
  return { colour, fontSize, text, width: element.clientWidth, height: element.clientHeight };
}

/** Returns a function that shows the option built by its argument, now and after each change of size or theme. */
export function canvas(element) {
  const chart = echarts.init(element, null, { devicePixelRatio: Math.max(2, devicePixelRatio) });
  let build;

  function paint() {
    if (!build || !element.clientWidth) return;
    const theme = themeOf(element);
    const { tooltip, ...option } = build(theme);
    chart.setOption(
      {
        // The axes change with every new point, and a line caught between two scales would mislead.
        animation: false,
        textStyle: theme.text,
        tooltip: {
          renderMode: "richText",
          confine: true,
          backgroundColor: theme.colour("card"),
          textStyle: { ...theme.text, color: theme.colour("ink") },
          ...tooltip,
        },
        ...option,
      },
      { replaceMerge: ["series"] },
    );
  }

  function repaint() {
    chart.resize();
    paint();
    chart.getZr().flush();
  }

  new ResizeObserver(repaint).observe(element);
  document.fonts.ready.then(repaint);
  for (const query of ["(prefers-color-scheme: dark)", "print"]) {
    matchMedia(query).addEventListener("change", repaint);
  }
  return (builder) => {
    build = builder;
    paint();
  };
}
