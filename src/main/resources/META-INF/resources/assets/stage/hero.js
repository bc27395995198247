// The large clock: the present run or race, its countdown, its forecast once stopped, and the speed-up.

import { large, time } from "../human-units.js";
import { $, bold, element, fill } from "./dom.js";
import { chip, method, sizes } from "./names.js";

const twoDigits = (value) => String(Math.floor(value)).padStart(2, "0");

function clock(seconds) {
  if (seconds < 60) return [seconds.toFixed(seconds < 1 ? 3 : 2), element("small", {}, "s")];
  const minutes = Math.floor(seconds / 60);
  const leading = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;
  return [`${leading}:${twoDigits(seconds % 60)}`];
}

function remaining(seconds) {
  const whole = Math.ceil(seconds);
  return whole >= 60 && whole < 3600 ? `${Math.floor(whole / 60)}:${twoDigits(whole % 60)}` : time(whole);
}

const elapsed = (lane, now) =>
  lane.status === "RUNNING" ? Math.max(0, now - lane.startedAt) / 1000 : (lane.seconds ?? 0);
const isForecast = (lane) => ["STOPPED", "FORECAST"].includes(lane.status) && lane.total != null;
const progress = (lane, now) => (lane.status === "DONE" ? 1 : elapsed(lane, now) / (lane.predicted || Infinity));

function verdict(lane, now, activity) {
  const gone = elapsed(lane, now);
  switch (lane.status) {
    case "READY":
      return ["Press ", bold("Space"), " to run it."];
    case "WAITING":
      return [`${activity}…`];
    case "RUNNING":
      if (lane.predicted == null) return ["Running…"];
      return gone < lane.predicted
        ? [bold(remaining(lane.predicted - gone)), " to go, if the prediction holds"]
        : [bold(remaining(gone - lane.predicted)), ` past the prediction of ${time(lane.predicted)}`];
    case "DONE":
      return [
        "The answer is ",
        bold(/^-?\d+$/.test(lane.answer) ? BigInt(lane.answer).toLocaleString("en") : lane.answer),
        `. ${lane.note}`,
      ];
    case "FAILED":
      return [lane.note];
    default: {
      const stopped = lane.status === "FORECAST" ? "Not run. " : gone ? `Stopped after ${time(gone)}. ` : "Stopped. ";
      return lane.total == null ? [stopped, lane.note] : [stopped, "That would be ", bold(lane.felt), "."];
    }
  }
}

const qualifier = ({ basis }) => ({ MEASURED: "", FORECAST: "about ", AT_LEAST: "at least " })[basis];

function comparison({ over }, nameOf) {
  const { label } = nameOf(over.entrant);
  if (over.status === "DONE") return [`${label} took `, bold(time(over.seconds)), "."];
  if (over.total == null) return [`${label} was stopped after `, bold(time(over.seconds)), "."];
  return [`${label} would take about ${time(over.total)}: `, bold(over.felt), "."];
}

function drawSolo(heat, now, activity, nameOf) {
  const [lane] = heat.lanes;
  const { speedUp } = heat;
  $("#clock").classList.toggle("felt", isForecast(lane));
  fill(
    $("#clock"),
    ...(isForecast(lane) ? [element("small", {}, "about "), time(lane.total)] : clock(elapsed(lane, now))),
  );
  $("#countdown").hidden = lane.status !== "RUNNING" || lane.predicted == null;
  $("#countdown").value = progress(lane, now);
  $("#speed-up").hidden = !speedUp;
  if (speedUp) {
    const times = large(speedUp.times);
    fill(
      $("#speed-up"),
      element("small", {}, qualifier(speedUp)),
      element("b", { className: times.length > 7 ? "long" : "" }, times),
      element("span", {}, "times faster"),
    );
  }
  const doubt = lane.note && ` ${lane.note}`;
  fill($("#verdict"), ...(speedUp ? [...comparison(speedUp, nameOf), doubt] : verdict(lane, now, activity)));
}

function drawRace(heat, now, activity, nameOf) {
  const reading = (lane) => {
    if (isForecast(lane)) return element("b", { className: "forecast" }, time(lane.total));
    return element(
      "b",
      {},
      ...({ FAILED: ["failed"], STOPPED: ["stopped"], WAITING: ["waiting"] }[lane.status] ?? clock(elapsed(lane, now))),
    );
  };
  fill(
    $("#lanes"),
    ...heat.lanes.map((lane) => {
      const named = nameOf(lane.entrant);
      const bar = element("progress", { max: 1, value: progress(lane, now), ariaLabel: named.label });
      return element(
        "li",
        { className: named.look },
        chip(named),
        method({ name: lane.note || named.name }),
        reading(lane),
        bar,
      );
    }),
  );
  const { speedUp } = heat;
  if (speedUp) {
    const margin = `${qualifier(speedUp)}${large(speedUp.times)}× faster`;
    fill(
      $("#verdict"),
      `${nameOf(speedUp.winner).label} is `,
      bold(margin),
      ` than ${nameOf(speedUp.over.entrant).label}.`,
    );
  } else if (heat.lanes.every((lane) => lane.status === "DONE")) {
    fill($("#verdict"), "Too close to call.");
  } else {
    const idle = heat.lanes.every((lane) => ["WAITING", "READY"].includes(lane.status));
    fill($("#verdict"), ...(idle ? verdict(heat.lanes[0], now, activity) : []));
  }
}

/** Draws the last heat at this moment, or the cue if nothing has run. */
export function drawHero({ performance: { heats, cue }, activity }, nameOf, now) {
  const heat = heats.at(-1) ?? { ...cue, lanes: cue.entrants.map((entrant) => ({ entrant, status: "READY" })) };
  const race = heat.lanes.length > 1;
  const first = nameOf(heat.lanes[0].entrant);
  $("#hero").className = race ? "panel" : `panel ${first.look}`;
  $("#hero").dataset.status = race ? "RACE" : heat.lanes[0].status;
  fill($("#billing"), ...(race ? ["A race"] : [chip(first), method(first)]), sizes(heat));
  $("#solo").hidden = race;
  $("#lanes").hidden = !race;
  (race ? drawRace : drawSolo)(heat, now, activity, nameOf);
}
