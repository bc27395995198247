// An OpenID Connect provider on loopback that signs in whatever name is typed. It prints its issuer once it listens.
// A test gives a name another provider's shape of claims by posting them to /claims/NAME as {id_token, userinfo}.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import Provider from "oidc-provider";

const [clientSecret, redirectUri] = process.argv.slice(2);
const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;

const shapes = new Map();
const plainShape = (login) => ({
  userinfo: { preferred_username: login, name: "Zoë Test", email: `${login}@example.edu` },
});

const provider = new Provider(issuer, {
  clients: [{ client_id: "thrill", client_secret: clientSecret, redirect_uris: [redirectUri] }],
  claims: { profile: ["name", "preferred_username", "uid", "hd"], email: ["email", "email_verified", "xms_edov"] },
  conformIdTokenClaims: false,
  pkce: { required: () => true },
  findAccount: (_context, login) => ({
    accountId: login,
    claims: (use) => ({ sub: login, ...(shapes.get(login) ?? plainShape(login))[use] }),
  }),
});
const serve = provider.callback();
server.on("request", async (request, response) => {
  if (request.url.startsWith("/claims/")) {
    shapes.set(request.url.slice("/claims/".length), await json(request));
    response.end();
  } else {
    serve(request, response);
  }
});

// Standard input closes when the test ends, however it ends.
process.stdin.on("end", () => process.exit()).resume();
console.log(issuer);
