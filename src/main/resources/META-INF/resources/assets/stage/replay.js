// A saved performance, played back run by run. Nothing is executed.

import { request } from "./api.js";
import { $, element, fill } from "./dom.js";
import { bind } from "./keys.js";
import { show } from "./screen.js";

// A longer run is played faster, so that it is over in this many seconds.
const LONGEST_SECONDS = 4;

export async function replay(path) {
  const recording = await request(`${path}/recording`);
  const { heats, cue } = recording.performance;
  let played = 0;
  let timers = [];

  /** The stage as it was so many seconds into the last heat played. */
  function draw(seconds, now) {
    const heat = heats[played - 1];
    const over = !heat || heat.lanes.every((lane) => (lane.seconds ?? 0) <= seconds);
    const lanes = heat?.lanes.map((lane) =>
      lane.seconds > seconds ? { ...lane, status: "RUNNING", startedAt: 0, total: lane.predicted } : lane,
    );
    const asked = heat?.guesses.length > 0;
    const quickest = Math.min(...(heat?.lanes ?? []).map((lane) => lane.total ?? Infinity));
    const right = over ? recording.choices.findIndex((choice) => quickest < choice.belowSeconds) : null;
    const shown = heat ?? heats[0];
    show(
      {
        ...recording,
        guesses: heat?.guesses ?? [],
        performance: {
          ...recording.performance,
          heats: heat ? [...heats.slice(0, played - 1), { ...heat, lanes, speedUp: over ? heat.speedUp : null }] : [],
          cue: shown
            ? {
                ...shown,
                entrants: shown.lanes.map((lane) => lane.entrant),
                hiding: over && played === heats.length ? cue.hiding : shown.hidden,
              }
            : cue,
          poll: { state: asked ? "SHOWN" : "NONE", question: "What the class guessed", right },
        },
      },
      now,
    );
    const place = heats.length ? `${played} of ${heats.length} runs` : "Nothing was run in this performance.";
    fill($("#cue"), element("span", { className: "eyebrow" }, "Replay"), place);
  }

  function moveTo(count, animated) {
    timers.forEach(clearTimeout);
    const moved = count !== played && count <= heats.length;
    played = Math.max(0, Math.min(heats.length, count));
    if (!animated || !moved) return draw(Infinity, () => 0);
    const endings = heats[played - 1].lanes.map((lane) => lane.seconds ?? 0);
    const speed = Math.max(1, Math.max(...endings) / LONGEST_SECONDS);
    const began = performance.now();
    const now = () => (performance.now() - began) * speed;
    draw(0, now);
    timers = endings.map((seconds) => setTimeout(() => draw(seconds, now), (1000 * seconds) / speed));
  }

  bind([
    {
      keys: [" ", "Enter", "PageDown", "ArrowRight"],
      shown: "Space",
      label: "Play the next run",
      act: () => moveTo(played + 1, true),
    },
    { keys: ["ArrowLeft", "PageUp"], shown: "←", label: "Back", act: () => moveTo(played - 1, false) },
    { keys: ["End"], shown: "End", label: "Show it all", act: () => moveTo(heats.length, false) },
  ]);
  moveTo(0, false);
}
