// What the editor and the highlighted listings share of Ace.

const MODES = { java: "java", c: "c_cpp", cpp: "c_cpp", python: "python" };

export function prepareAce() {
  ace.config.set("useStrictCSP", true);
  ace.config.set("basePath", "/webjars/ace/1.23.4/src-min-noconflict");
}

export const modeOf = (language) => `ace/mode/${MODES[language] ?? "text"}`;
