// The stage's one page: the lobby, a live performance or a replay, as its address says.

import { base } from "./api.js";
import { $, notify } from "./dom.js";
import { lobby } from "./lobby.js";
import { perform } from "./perform.js";
import { replay } from "./replay.js";

const query = new URLSearchParams(location.search);

function open(id) {
  const path = `/performances/${encodeURIComponent(id)}`;
  Object.assign($("#back"), { hidden: false, href: location.pathname, textContent: "Leave" });
  Object.assign($("#csv"), { hidden: false, href: `${base}${path}/csv` });
  return query.has("replay") ? replay(path) : perform(path);
}

(query.has("performance") ? open(query.get("performance")) : lobby()).catch(({ message }) => notify(message));
