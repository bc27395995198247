// The problem page's editor: Ace over a plain textarea, a draft for each language, and files dropped on the page.

import { modeOf, prepareAce } from "./ace.js";

const workbench = document.querySelector("#workbench");
const { source, language, input } = document.querySelector("#program").elements;
const upload = document.querySelector("#upload");
const saved = document.querySelector("#draft-state");

// The key names the account, so that a shared lab computer does not offer one student another's draft.
const draft = {
  key: (name) => `thrill:${workbench.dataset.draft}:${name}`,
  read(name) {
    try {
      return localStorage.getItem(this.key(name));
    } catch {
      return null;
    }
  },
  write(name, text) {
    try {
      localStorage.setItem(this.key(name), text);
      return true;
    } catch {
      return false;
    }
  },
};

const starter = () => language.selectedOptions[0].dataset.starter;

function createEditor() {
  prepareAce();
  const host = Object.assign(document.createElement("div"), { className: "editor" });
  source.after(host);
  source.hidden = true;
  const editor = ace.edit(host, {
    showPrintMargin: false,
    showFoldWidgets: false,
    useWorker: false,
    newLineMode: "unix",
  });
  // A theme with no rules, so that the stylesheet's light and dark colours apply.
  editor.setTheme({ cssClass: "ace-plain" });
  editor.renderer.setScrollMargin(8, 8);
  const field = editor.textInput.getElement();
  field.setAttribute("aria-label", "Source code");
  field.setAttribute("aria-describedby", "editor-keys");
  editor.commands.addCommands([
    { name: "leave", bindKey: "Esc", exec: () => document.querySelector("#submit").focus() },
    {
      name: "submit",
      bindKey: { win: "Ctrl-Enter", mac: "Command-Enter" },
      exec: () => document.querySelector("#submit").click(),
    },
  ]);
  // These open panels that need styles of their own, which the content security policy forbids.
  editor.commands.removeCommands(["find", "replace", "gotoline", "showSettingsMenu", "openCommandPallete"]);
  return editor;
}

const editor = createEditor();

function open(text) {
  editor.setSession(ace.createEditSession(text, modeOf(language.selectedOptions[0])));
  editor.session.setUseWrapMode(true);
  source.value = text;
}

editor.on("change", () => {
  source.value = editor.getValue();
  draft.write("language", language.value);
  saved.textContent = draft.write(language.value, source.value)
    ? "Draft saved in this browser."
    : "This browser cannot keep a draft.";
});

language.addEventListener("change", () => {
  draft.write("language", language.value);
  open(draft.read(language.value) ?? starter());
});
input.addEventListener("input", () => draft.write("input", input.value));
// An edit like any other, so Undo brings the draft back.
document.querySelector("#restart").addEventListener("click", () => editor.setValue(starter(), -1));

const offered = language.value;
const remembered = [...language.options].find((option) => option.value === draft.read("language") && !option.disabled);
if (remembered) remembered.selected = true;
open(draft.read(language.value) ?? (language.value === offered ? source.value : starter()));
input.value = draft.read("input") ?? input.value;

// A dropped file is sent as it was saved, never through the editor, so that its bytes and encoding are kept.
const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
document.addEventListener("dragover", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  workbench.classList.add("dragging");
});
document.addEventListener("dragleave", () => workbench.classList.remove("dragging"));
document.addEventListener(
  "drop",
  (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    workbench.classList.remove("dragging");
    const { files } = event.dataTransfer;
    const { file } = upload.elements;
    file.files = files;
    file.setCustomValidity(sizeComplaint(files));
    if (upload.reportValidity()) upload.querySelector("button").focus();
  },
  { capture: true },
);

function sizeComplaint(files) {
  const limit = Number(upload.dataset.limit);
  const size = [...files].reduce((sum, file) => sum + file.size, 0);
  return size > limit ? `That is over ${limit / 1024 ** 2} MiB. Send the source files alone.` : "";
}
upload.elements.file.addEventListener("change", ({ target }) => target.setCustomValidity(sizeComplaint(target.files)));
