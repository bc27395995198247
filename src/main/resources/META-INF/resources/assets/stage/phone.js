// A student's phone: shows the lecturer's question, and sends one guess, which can be changed until guessing closes.

import { coalesced, listen } from "../live.js";
import { base, request } from "./api.js";
import { $, element } from "./dom.js";

const KEY = `thrill${base.toUpperCase()}`;

// A browser may refuse storage. Then a guess still counts, and is only forgotten when the page is loaded again.
function remembered() {
  try {
    return JSON.parse(localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

function remember(ballot) {
  try {
    localStorage.setItem(KEY, JSON.stringify(ballot));
  } catch (refused) {
    console.warn("The guess cannot be remembered.", refused);
  }
}

let mine = remembered() ?? { phone: crypto.getRandomValues(new Uint32Array(4)).join("-") };
let sending = Promise.resolve();
let question;

function say(poll, choice) {
  switch (poll.state) {
    case "OPEN":
      return choice == null ? "Tap your guess." : "Your guess is in. You can still change it.";
    case "SHOWN":
      return "Guessing has closed. Watch the screen.";
    case "ANSWERED":
      return choice != null && choice === poll.right ? `${poll.result} You were right!` : poll.result;
    default:
      return "Keep this page open. The next question will appear here.";
  }
}

function draw() {
  const { title, poll, choices } = question;
  const choice = mine.round === poll.round ? mine.choice : null;
  const asked = poll.state !== "NONE";
  $("#title").textContent = title;
  $("#question").textContent = asked ? poll.question : "No question just now";
  $("#state").textContent = say(poll, choice);
  $("#choices").hidden = !asked;
  if (!$("#choices").children.length) {
    $("#choices").append(
      ...choices.map(({ label }, place) =>
        element("button", { className: `step-${7 - place}`, onclick: () => guess(place) }, label),
      ),
    );
  }
  [...$("#choices").children].forEach((button, place) => {
    Object.assign(button, { disabled: poll.state !== "OPEN", ariaPressed: place === choice });
    button.classList.toggle("right", place === poll.right);
  });
}

function guess(choice) {
  const ballot = { phone: mine.phone, round: question.poll.round, choice };
  sending = sending
    .then(() => request("/question", "POST", ballot))
    .then(
      () => {
        mine = ballot;
        remember(ballot);
        draw();
      },
      ({ message }) => {
        $("#state").textContent = `That guess did not count. ${message}`;
      },
    );
}

const refresh = coalesced(async () => {
  try {
    question = await request("/question");
    draw();
  } catch (failure) {
    if (failure.status !== 404) throw failure;
    stop();
    $("main").replaceChildren(element("h1", {}, "This lecture is over"));
  }
}, 200);

const stop = listen(`${base}/events`, refresh, refresh);
