// What the audience may call each program.

import { count } from "../human-units.js";
import { element } from "./dom.js";

const LONGEST_LABEL = 18;

function shortened(label) {
  const characters = [...label];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…` : label;
}

/** A function from an entrant to its { label, name, step, look }, masked if it is being hidden. */
export function namesIn({ performance: { heats, cue }, programs }) {
  const idsIn = (some) => some.flatMap((heat) => heat.lanes.map((lane) => lane.entrant.id));
  const known = new Set(idsIn(heats.filter((heat) => !heat.hidden)));
  const secret = [...new Set([...idsIn(heats), ...cue.entrants.map(({ id }) => id)])].filter((id) => !known.has(id));
  return ({ id, label, step }) => {
    if (cue.hiding && secret.includes(id)) {
      const number = secret.length > 1 ? ` ${secret.indexOf(id) + 1}` : "";
      return { label: `Mystery${number}`, name: "Prepared earlier", step: null, look: "mystery", hidden: true };
    }
    const name = programs.find(({ entrant }) => entrant.id === id)?.name ?? "";
    // A student is known to the hall by name, not by number.
    const student = id.startsWith("submission:") && name;
    return {
      label: shortened(student || label),
      name: student ? label : name,
      step,
      look: `step-${step}`,
      hidden: false,
    };
  };
}

export const chip = ({ label, look }) => element("span", { className: `chip ${look}` }, label);

export const method = ({ name }) => element("span", { className: "method" }, name);

export function sizes({ n, parameters }) {
  const text = Object.entries({ n, ...parameters })
    .map(([name, value]) => `${name} = ${count(value)}`)
    .join(", ");
  return element("span", { className: "sizes" }, text);
}
