// Builds elements from text, so that a name is never read as markup.

export const $ = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child != null));
  return made;
}

export const bold = (text) => element("b", {}, text);

/** Replaces the children only if they differ, so that focus stays and a live region speaks once. */
export function fill(parent, ...children) {
  const fresh = element("div", {}, ...children);
  if (fresh.innerHTML !== parent.innerHTML) parent.replaceChildren(...fresh.childNodes);
}

export function notify(text) {
  Object.assign($("#notice"), { hidden: !text, textContent: text });
}
