// The class's guesses: an invitation while they are taken, then their spread.

import { count } from "../human-units.js";
import { $, bold, element, fill } from "./dom.js";

export function drawPoll({ performance: { poll }, guesses, guessPath, choices }) {
  $("#poll").hidden = poll.state === "NONE";
  $("#picture").inert = poll.state !== "NONE";
  if (poll.state === "NONE") return;
  const open = poll.state === "OPEN";
  const total = guesses.reduce((sum, votes) => sum + votes, 0);
  $("#question").textContent = poll.question;
  $("#invitation").hidden = !open;
  $("#spread").hidden = open;
  if (open) {
    if (!$("#qr").src) $("#qr").src = `${guessPath}/qr.svg`;
    $("#guess-address").textContent = location.host + guessPath;
    $("#guess-count").textContent = count(total);
    $("#guess-word").textContent = total === 1 ? "guess" : "guesses";
    return;
  }
  fill(
    $("#spread"),
    ...choices.map(({ label }, place) =>
      element(
        "li",
        { className: place === poll.right ? "right" : "" },
        element("span", {}, place === poll.right ? `✓ ${label}` : label),
        element("progress", { max: Math.max(1, ...guesses), value: guesses[place] ?? 0, ariaLabel: label }),
        bold(count(guesses[place] ?? 0)),
      ),
    ),
  );
}
