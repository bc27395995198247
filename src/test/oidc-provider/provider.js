// An OpenID Connect provider on loopback that signs in whatever name is typed. It prints its issuer once it listens.
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const [clientSecret, redirectUri] = process.argv.slice(2);
const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const issuer = `http://127.0.0.1:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [{ client_id: "thrill", client_secret: clientSecret, redirect_uris: [redirectUri] }],
  claims: { profile: ["name", "preferred_username"], email: ["email"] },
  pkce: { required: () => true },
  findAccount: (_context, login) => ({
    accountId: login,
    claims: () => ({ sub: login, preferred_username: login, name: "Zoë Test", email: `${login}@example.edu` }),
  }),
});
server.on("request", provider.callback());

// Standard input closes when the test ends, however it ends.
process.stdin.on("end", () => process.exit()).resume();
console.log(issuer);
