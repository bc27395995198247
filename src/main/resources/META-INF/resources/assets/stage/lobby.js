// Chooses a problem to perform, or a saved performance.

import { base, request } from "./api.js";
import { $, element, notify } from "./dom.js";

const moments = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const complain = ({ message }) => notify(message);

function ascent(steps) {
  return element(
    "span",
    { className: "ascent" },
    ...Array.from({ length: steps }, (_, step) => {
      const rung = element("i", { className: `step-${step}` });
      rung.style.height = `${(100 * (step + 1)) / steps}%`;
      return rung;
    }),
  );
}

function bill({ name, title, steps }) {
  const begin = () =>
    request("/performances", "POST", { problem: name }).then(
      ({ id }) => location.assign(`?performance=${id}`),
      complain,
    );
  return element("button", { onclick: begin }, title, ascent(steps));
}

function listing({ id, title, begunAt, runs }) {
  const link = (href, text) => element("a", { href }, text);
  const remove = () =>
    confirm(`Delete this performance of “${title}”?`) && request(`/performances/${id}`, "DELETE").then(lobby, complain);
  return element(
    "tr",
    {},
    element(
      "th",
      { scope: "row" },
      title,
      element("small", {}, `${moments.format(begunAt)} · ${runs} ${runs === 1 ? "run" : "runs"}`),
    ),
    element(
      "td",
      { className: "number" },
      link(`?performance=${id}`, "Continue"),
      link(`?performance=${id}&replay`, "Replay"),
      link(`${base}/performances/${id}/csv`, "CSV"),
      element("button", { onclick: remove }, "Delete"),
    ),
  );
}

export async function lobby() {
  const { place, problems, saved, fault } = await request("/performances");
  Object.assign($("#back"), { hidden: !place.home, href: place.home, textContent: `Back to ${place.name}` });
  $("#bills").replaceChildren(...problems.map(bill));
  $("#saved").replaceChildren(...saved.map(listing));
  $("#none-saved").hidden = saved.length > 0;
  $("#lobby").hidden = false;
  notify(fault && `This server cannot run programs, so performances can only be replayed. ${fault}`);
}
