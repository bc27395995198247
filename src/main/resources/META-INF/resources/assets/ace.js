// What the editor and the highlighted listings share of Ace.

export function prepareAce() {
  ace.config.set("useStrictCSP", true);
  ace.config.set("basePath", "/webjars/ace/1.23.4/src-min-noconflict");
}

export const modeOf = (element) => `ace/mode/${element.dataset.mode}`;
