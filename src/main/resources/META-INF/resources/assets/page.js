// What every page needs: times in the reader's zone, a question before a form marked data-confirm, and errors shown.

const moments = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function localise(root) {
  for (const element of root.querySelectorAll("time[datetime]")) {
    element.textContent = moments.format(new Date(element.dateTime));
  }
}

localise(document);
document.addEventListener("htmx:load", (event) => localise(event.target));
document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.querySelector("[data-print]")?.addEventListener("click", () => print());

// htmx shows nothing when a request fails, so the reason goes where the answer would have gone.
function complain({ detail: { target, xhr } }) {
  const notice = Object.assign(document.createElement("div"), { className: "notice error", role: "alert" });
  if (xhr.status === 401) {
    const href = `/login?next=${encodeURIComponent(location.pathname)}`;
    notice.append(
      "Your session has ended. ",
      Object.assign(document.createElement("a"), { href, textContent: "Sign in again" }),
    );
  } else {
    const explained = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain") && xhr.responseText;
    notice.append(
      explained || (xhr.status === 413 ? "That is too large to send." : "The server did not answer. Try again."),
    );
  }
  target.replaceChildren(notice);
}

document.addEventListener("htmx:responseError", complain);
document.addEventListener("htmx:sendError", complain);
