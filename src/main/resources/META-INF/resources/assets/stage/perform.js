// A live performance: sends the lecturer's keys to the stage, and follows what the stage does.

import { request } from "./api.js";
import { askLength, askRace, askSize } from "./dialogs.js";
import { $, element, notify } from "./dom.js";
import { bind } from "./keys.js";
import { namesIn } from "./names.js";
import { show } from "./screen.js";

const RETRY_MILLISECONDS = 2000;

export async function perform(path) {
  let view;
  let queue = Promise.resolve();

  function accept(fresh) {
    if (view && fresh.version < view.version) return;
    if (view?.notice !== fresh.notice || view.version !== fresh.version) notify(fresh.notice);
    view = fresh;
    const received = performance.now();
    show(fresh, () => fresh.now + performance.now() - received);
    const nameOf = namesIn(view);
    for (const button of $("#steps").children) {
      button.ariaPressed = view.performance.cue.entrants.some(
        (entrant) => entrant.id === button.value && !nameOf(entrant).hidden,
      );
    }
  }

  // One at a time, so that keys pressed in quick succession arrive in order.
  function send(command) {
    const sent = queue
      .then(() => request(path, "POST", command))
      .then((fresh) => {
        accept(fresh);
        notify(fresh.notice);
      });
    queue = sent.catch(() => {});
    return sent;
  }

  const complain = ({ message }) => notify(message);
  const order = (action, details) => () => send({ action, ...details }).catch(complain);
  const whenSettled = (act) => () => queue.then(act).catch(complain);

  accept(await request(path));
  const shipped = view.programs.map(({ entrant }) => entrant).filter(({ id }) => !id.startsWith("submission:"));
  const choose = ({ id }) => order("select", { programs: [id] });
  $("#steps").replaceChildren(
    ...shipped.map((entrant) =>
      element(
        "button",
        { className: `step-${entrant.step}`, value: entrant.id, ariaLabel: entrant.label, onclick: choose(entrant) },
        entrant.id,
      ),
    ),
  );
  accept(view);
  bind([
    // A presenter's clicker sends PageDown or an arrow.
    { keys: [" ", "Enter", "PageDown", "ArrowRight"], shown: "Space", label: "Run", act: order("run") },
    { keys: ["Escape", "x"], shown: "Esc", label: "Stop", act: order("stop") },
    { keys: ["ArrowUp"], shown: "↑", label: "Larger", act: order("raise") },
    { keys: ["ArrowDown"], shown: "↓", label: "Smaller", act: order("lower") },
    { keys: ["n"], label: "Set n", act: whenSettled(() => askSize(view, send)) },
    { keys: ["t"], label: "Fit my talk", act: () => askLength(send) },
    { keys: ["f"], label: "Forecast", act: order("forecast") },
    { keys: ["h"], label: "Hide or show names", act: order("hide") },
    {
      keys: ["r"],
      label: "Race",
      act: whenSettled(async () => askRace(view, await request(`${path}/submissions`), send)),
    },
    { keys: ["g"], label: view.guessPath && "Guesses", act: order("ask") },
    ...shipped.filter(({ id }) => id.length === 1).map((entrant) => ({ keys: [entrant.id], act: choose(entrant) })),
  ]);

  for (let lost = false; ; ) {
    try {
      const fresh = await request(`${path}?after=${lost ? 0 : view.version}`);
      if (lost) view = null;
      lost = false;
      accept(fresh);
    } catch (failure) {
      if (failure.status < 500) throw failure;
      lost = true;
      notify(`${failure.message} Trying again…`);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }
}
