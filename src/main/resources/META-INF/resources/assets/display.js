// The class display: keeps its boards fresh, rotates between them, and celebrates whoever climbs.

import { coalesced, listen } from "./live.js";

const ROTATION_MILLISECONDS = 20000;
const CELEBRATION_MILLISECONDS = 4500;
const NAMES_CELEBRATED = 3;

const address = location.pathname.replace(/\/$/, "");
const main = document.querySelector("main");
const celebration = document.querySelector("#celebration");
const offline = document.querySelector("#offline");
const boards = () => [...main.querySelectorAll(".board")];
const standings = () =>
  new Map(boards().map(({ dataset }) => [dataset.problem, new Map(Object.entries(JSON.parse(dataset.steps)))]));

// Left to itself, the display spends no time on a problem that nobody is working on.
function busyBoards() {
  const busy = boards().filter((board) => board.dataset.steps !== "{}");
  return busy.length ? busy : boards();
}

let shown = busyBoards()[0]?.dataset.problem;
let withdrawn = false;
let rotation;
let waiting = [];

function show(problem) {
  const all = boards();
  shown = (all.find((board) => board.dataset.problem === problem) ?? all[0])?.dataset.problem;
  for (const board of all) board.hidden = board.dataset.problem !== shown;
}

function turnTo(problem) {
  show(problem);
  clearTimeout(rotation);
  rotation = setTimeout(() => turnBy(1, busyBoards()), ROTATION_MILLISECONDS);
}

function turnBy(places, among = boards()) {
  const problems = among.map((board) => board.dataset.problem);
  turnTo(problems.at((problems.indexOf(shown) + places) % problems.length));
}

function climbs(before, after) {
  return [...after].flatMap(([problem, steps]) => {
    const earlier = before.get(problem) ?? steps;
    // A name that appears as another leaves is a new nickname, not a new climber.
    const renamed = [...earlier.keys()].some((name) => !steps.has(name));
    return [...steps]
      .filter(([name, step]) => (earlier.has(name) ? step > earlier.get(name) : !renamed))
      .map(([name, step]) => ({ problem, name, step }));
  });
}

// Everyone who reached the same step shares one celebration, so a busy hall never builds a long backlog.
function celebrate() {
  celebration.hidden = !waiting.length;
  if (!waiting.length) return;
  const [{ problem, step }] = waiting;
  const together = waiting.filter((climb) => climb.problem === problem && climb.step === step);
  waiting = waiting.filter((climb) => !together.includes(climb));
  const names = together.slice(0, NAMES_CELEBRATED).map((climb) => climb.name);
  if (together.length > names.length) names.push(`${together.length - names.length} more`);
  turnTo(problem);
  celebration.className = `step-${step}`;
  celebration.querySelector("b").textContent = new Intl.ListFormat("en").format(names);
  celebration.querySelector("span").textContent = `${together.length > 1 ? "reach" : "reaches"} step ${step}`;
  for (const animation of celebration.getAnimations()) animation.currentTime = 0;
  setTimeout(celebrate, CELEBRATION_MILLISECONDS);
}

const refresh = coalesced(async () => {
  const response = await fetch(`${address}/boards`);
  if (response.status === 404) return withdraw();
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  // It was a proxy's 404 while the server was away.
  if (withdrawn) return location.reload();
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  const before = standings();
  main.replaceChildren(...fresh.body.children);
  offline.hidden = true;
  show(shown);
  waiting.push(...climbs(before, standings()));
  if (celebration.hidden) celebrate();
}, 400);

function withdraw() {
  withdrawn = true;
  stop();
  waiting = [];
  offline.hidden = true;
  main.replaceChildren(document.querySelector("#withdrawn").content.cloneNode(true));
}

const stop = listen(`${address}/events`, refresh, () => {
  offline.hidden = false;
  refresh();
});
// A problem can open with nobody submitting, which sends no event.
setInterval(refresh, 60000);
turnTo(shown);

document.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "ArrowRight") turnBy(1);
  if (key === "ArrowLeft") turnBy(-1);
  if (key === "f" && !ctrlKey && !metaKey) document.documentElement.requestFullscreen();
});
