// Requests to whichever server sent this page. Its routes lie below the page's own address.

export const base = location.pathname.replace(/\/$/, "");

/** The answer's JSON. A refusal is thrown with its reason and its status; a lost connection has no status. */
export async function request(path, method = "GET", body) {
  const response = await fetch(base + path, {
    method,
    // The server answers HX-Request in plain text, and never with the login page.
    headers: { "Content-Type": "application/json", "HX-Request": "true" },
    body: body && JSON.stringify(body),
    cache: "no-store",
  }).catch(() => {
    throw new Error("The server is not answering.");
  });
  if (!response.ok) {
    const explained = response.headers.get("Content-Type")?.startsWith("text/plain") && (await response.text());
    throw Object.assign(new Error(explained || `The server answered ${response.status}.`), { status: response.status });
  }
  return response.status === 204 ? null : response.json();
}
