// The row of keys at the foot of the stage. Each is a button too.

import { $, element } from "./dom.js";

/** Each binding is { keys, shown, label, act }. One with no label works but is not listed. */
export function bind(bindings) {
  const listed = bindings.filter(({ label }) => label);
  $("#keys").classList.toggle("few", listed.length < 5);
  $("#keys").replaceChildren(
    ...listed.map(({ keys, shown, label, act }) =>
      element("button", { onclick: () => act() }, element("kbd", {}, shown ?? keys[0].toUpperCase()), label),
    ),
  );

  // After a click, Space must still run the cue and not press that button again.
  document.addEventListener("click", ({ target, detail }) => detail && target.closest("button, a")?.blur());
  document.addEventListener("keydown", (event) => {
    const { key, target, ctrlKey, metaKey, altKey, repeat } = event;
    const pressesControl = [" ", "Enter"].includes(key) && target.closest("button, a");
    const binding = bindings.find(({ keys }) => keys.includes(key.length === 1 ? key.toLowerCase() : key));
    if (!binding || pressesControl || ctrlKey || metaKey || altKey || $("dialog").open) return;
    event.preventDefault();
    if (!repeat) binding.act();
  });
}
