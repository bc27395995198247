// The questions that the stage asks the lecturer.

import { count } from "../human-units.js";
import { $, element } from "./dom.js";
import { chip, method, namesIn } from "./names.js";

const field = (label, name, value, help) =>
  element(
    "label",
    {},
    label,
    element("input", { name, value, autocomplete: "off", maxLength: 40 }),
    help && element("small", {}, help),
  );

/** Stays open, with the reason, until submit accepts the form's data. */
function ask(title, fields, submit) {
  const dialog = $("dialog");
  const complaint = dialog.querySelector(".notice");
  const close = () => {
    dialog.close();
    document.activeElement.blur();
  };
  $("#dialog-title").textContent = title;
  $("#fields").replaceChildren(...fields);
  complaint.hidden = true;
  dialog.querySelector(".secondary").onclick = close;
  dialog.querySelector("form").onsubmit = (event) => {
    event.preventDefault();
    submit(new FormData(event.target)).then(close, ({ message }) =>
      Object.assign(complaint, { hidden: false, textContent: message }),
    );
  };
  dialog.showModal();
  const first = dialog.querySelector("input");
  first.focus();
  first.select();
}

export function askSize({ performance: { cue } }, send) {
  const fields = Object.entries({ n: cue.n, ...cue.parameters }).map(([name, value]) =>
    field(name, name, count(value), name === "n" ? "Such as 250,000 or 1e7" : null),
  );
  ask("The next input", fields, (data) => send({ action: "size", sizes: Object.fromEntries(data) }));
}

export function askLength(send) {
  const fields = [
    field(
      "How long will you talk?",
      "length",
      "5 minutes",
      "The stage chooses the n that takes about that long on this machine.",
    ),
  ];
  ask("Fit the run to your talk", fields, (data) => send({ action: "aim", length: data.get("length") }));
}

export function askRace(view, submissions, send) {
  const { cue } = view.performance;
  const offers = [...new Map([...view.programs, ...submissions].map((offer) => [offer.entrant.id, offer])).values()];
  const nameOf = namesIn({ performance: { heats: [], cue: { ...cue, hiding: false } }, programs: offers });
  const fields = offers.map(({ entrant }) => {
    const named = nameOf(entrant);
    // The list is on the projector too, so it gives nothing away while names are hidden.
    const checked = !cue.hiding && cue.entrants.some(({ id }) => id === entrant.id);
    return element(
      "label",
      { className: "check" },
      element("input", { type: "checkbox", name: "program", value: entrant.id, checked }),
      chip(named),
      cue.hiding ? null : method(named),
    );
  });
  if (view.guessPath) fields.push(field("Or any accepted submission, by its number", "submission", ""));
  ask("Who races? Choose up to four", fields, (data) => {
    const number = data.get("submission")?.trim();
    return send({
      action: "select",
      programs: [...data.getAll("program"), ...(number ? [`submission:${number}`] : [])],
    });
  });
}
