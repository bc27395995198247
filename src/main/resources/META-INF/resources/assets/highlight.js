// Colours an annotated source with the editor's own tokenizer, and scrolls to its leading line.

import { modeOf, prepareAce } from "./ace.js";

function colour(listing, tokenizer) {
  let state = "start";
  for (const cell of listing.querySelectorAll(".code")) {
    const line = tokenizer.getLineTokens(cell.textContent, state);
    state = line.state;
    cell.replaceChildren(
      ...line.tokens.map(({ type, value }) =>
        Object.assign(document.createElement("span"), {
          className: type.replaceAll(/^|\./g, " ace_"),
          textContent: value,
        }),
      ),
    );
  }
}

prepareAce();
for (const listing of document.querySelectorAll(".annotated")) {
  listing.scrollTop = (listing.querySelector(".leads")?.offsetTop ?? 0) - listing.clientHeight / 2;
  ace.config.loadModule(["mode", modeOf(listing)], ({ Mode }) => colour(listing, new Mode().getTokenizer()));
}
