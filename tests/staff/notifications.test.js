import { createDecipheriv, createECDH, createHmac, hkdfSync, randomBytes } from "node:crypto";
import { rmSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { outbox, pushSubscriptions, staffKeys, verifications } from "../../db/schema/index.ts";
import { readConfig } from "../../server/config.ts";
import { post } from "../../server/notifications/post.ts";
import {
  isPushService,
  pushCarrier,
  subscribe,
  vapidKeysOf,
} from "../../server/notifications/push.ts";
import { serveWithFaultySolver } from "../server/in-process.js";
import { refused } from "../support/calls.js";
import { acceptLink, blankDataDir, Installation } from "../support/server.js";
import { SOON, startMailServer, startReceiver } from "./receivers.js";
import { comingWard, holderOf, sickOn, staffed } from "./ward.js";

const PUBLIC_URL = "http://localhost:9";
let [server, mail, hook, wards] = [undefined, undefined, undefined, 0];

beforeAll(async () => {
  [mail, hook] = await Promise.all([startMailServer(), startReceiver()]);
  const env = {
    DATA_DIR: await blankDataDir(),
    ROTAMEND_URL: PUBLIC_URL,
    ...mail.env,
    ...hook.env,
  };
  server = await serveWithFaultySolver(env);
  Object.assign(
    server,
    new Installation(`http://127.0.0.1:${server.services.io.httpServer.address().port}`),
  );
});
afterAll(async () => {
  await server.close();
  await Promise.all([mail.close(), hook.close()]);
  rmSync(server.services.config.dataDir, { recursive: true });
});

/** A ward whose people have addresses of their own. */
async function mailedWard(work, change = () => {}, options) {
  const [file, domain] = [comingWard(work), `ward${++wards}.example.org`];
  for (const person of file.people) person.email = `${person.id}@${domain}`;
  change(file);
  return { ...(await staffed(server, file, options)), mailOf: (id) => mail.to(`${id}@${domain}`) };
}

const allSent = () =>
  expect
    .poll(
      async () => (await server.services.db.select().from(outbox)).filter(({ dueAt }) => dueAt),
      SOON,
    )
    .toEqual([]);
const linkIn = ({ text }) => text.trim().split("\n").at(-1);
const undeliveredIn = async (leader) => (await leader.get("/requests")).undelivered;

test("a publication is one message for each person to whom it says something", async () => {
  const { leader, mailOf } = await mailedWard({ ana: ["E0", "E1"], ben: ["L0"] });
  await allSent();
  for (const shift of ["E2", "E3"]) await leader.assign(shift, "ana");
  await leader.post("/publication");
  await allSent();
  expect(["ana", "ben", "cy"].map((id) => mailOf(id).length)).toEqual([2, 1, 0]);
  expect(mailOf("ana")[1].text.match(/^New: Early/gm)).toHaveLength(2);
  expect(
    hook
      .about(leader.id)
      .map(({ to }) => to.person)
      .sort(),
  ).toEqual(["ana", "ana", "ben"]);
});

test("an offer is answered by the link in its mail, and everyone hears how it ended", async () => {
  const { leader, ana, mailOf, stored } = await mailedWard({ ana: ["E0"] });
  const { user } = await server.member(leader.id, "Lena");
  await ana.ask(sickOn(0));
  const { id } = await leader.post("/offers", { shift: "E0", people: ["ben", "cy"] });
  await allSent();
  const key = linkIn(mailOf("ben")[0]).split("/").at(-1);
  expect(JSON.stringify(await server.services.db.select().from(staffKeys))).not.toContain(key);
  await holderOf(server.url, key).answer(id, true);
  await allSent();
  expect(await stored()).toEqual(["E0|ben"]);
  expect(["ana", "ben", "cy"].map((person) => mailOf(person).at(-1).text)).toEqual([
    expect.stringContaining("You no longer work Early"),
    expect.stringContaining("You now work Early"),
    expect.stringContaining("a colleague is covering"),
  ]);
  expect(JSON.stringify([mailOf("ben"), mailOf("cy")])).not.toMatch(/sick|Ana\b/);
  expect(mail.to(user.email).map(({ subject }) => subject)).toEqual([
    "Elm Ward: Ana is off sick",
    "Elm Ward: Ben said yes",
  ]);
});

test("the webhook is signed", async () => {
  await mailedWard({ ana: ["E0"] });
  await allSent();
  const { headers, body } = hook.posts.at(-1);
  const signed = `${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`;
  const signature = createHmac("sha256", hook.env.ROTAMEND_WEBHOOK_SECRET).update(signed);
  expect(headers["webhook-signature"]).toBe(`v1,${signature.digest("base64")}`);
  expect(JSON.parse(body)).toMatchObject({
    event: "publication",
    to: { phone: "+44 1632 960000" },
  });
});

test("names stay text, and an address field holds one address", async () => {
  const name = 'Zoë "Z" <b>\r\nBcc: other@example.org';
  const { leader, mailOf } = await mailedWard({ ana: ["E0"], ben: ["L0"] }, (file) => {
    file.name = file.people[0].name = name;
    file.people[1].email += ", other@example.org";
  });
  await allSent();
  const [{ to, subject, bcc, html, recipients }] = mailOf("ana");
  const flat = name.replace("\r\n", " ");
  expect([to[0].name, subject, bcc, html, recipients.length]).toEqual([
    flat,
    `${flat}: your shifts`,
    undefined,
    undefined,
    1,
  ]);
  expect(mail.to("other@example.org")).toEqual([]);
  expect(await undeliveredIn(leader)).toMatchObject([
    { name: "Ben", error: "That is not an email address.", retrying: false },
  ]);
});

test("a mail that is put off is tried again, and one that is refused waits for the leader", async () => {
  mail.refusal = (address) => (address.startsWith("ana") ? 451 : 550);
  const { leader, mailOf } = await mailedWard({ ana: ["E0"], ben: ["L0"] });
  const states = async () =>
    (await undeliveredIn(leader)).map(({ name, retrying }) => [name, retrying]).sort();
  await expect.poll(states, SOON).toEqual([
    ["Ana", true],
    ["Ben", false],
  ]);
  mail.refusal = () => undefined;
  await allSent();
  const [failed, ...others] = await undeliveredIn(leader);
  expect([mailOf("ana").length, mailOf("ben").length, others]).toEqual([1, 0, []]);
  await leader.post("/undelivered", { ids: [failed.id], choice: "retry" });
  await allSent();
  expect(mailOf("ben")).toHaveLength(1);
});

test("an offer's message gives its deadline, and someone who goes home is told their new times", async () => {
  const { leader, ana, ben, mailOf } = await mailedWard({ ana: ["E0"] });
  await ana.ask({ ...sickOn(0), from: `${sickOn(0).from}T10:00` });
  await leader.post("/offers", { shift: "E0", people: ["cy"], minutes: 15 });
  const { id } = await leader.post("/offers", { shift: "E0", people: ["ben"] });
  await allSent();
  expect(mailOf("cy")[0].text).toMatch(/Please answer by .* \d\d:\d\d\./);
  expect(mailOf("ben")[0].text).not.toContain("Please answer by");
  await ben.answer(id, true);
  await allSent();
  expect(mailOf("ana").at(-1).text.trim()).toMatch(/^Your times have changed: .*06:00–10:00\.$/);
});

test("keys, invitations and new passwords go by mail, and by no other way", async () => {
  const { leader, ana, mailOf } = await mailedWard({}, undefined, { published: false });
  await leader.post("/staff-keys/mail", { people: ["ana"] });
  const invitation = await leader.post("/invitations", { role: "editor" });
  await leader.post(`/invitations/${invitation.id}/mail`, { email: "lena@example.org" });
  await allSent();
  await expect(ana.page()).rejects.toMatchObject(refused(401));
  await holderOf(server.url, linkIn(mailOf("ana")[0]).split("/").at(-1)).page();
  const lena = await acceptLink(server.url, linkIn(mail.to("lena@example.org")[0]), "Lena");
  expect(hook.about(leader.id)).toEqual([]);

  const { email } = lena.user;
  for (const address of [email, "nobody@example.org"])
    await server.stranger.post("/api/password-resets", { email: address });
  await allSent();
  const path = linkIn(mail.to(email)[0]).replace(`${PUBLIC_URL}/reset`, "/api/password-resets");
  const password = "another long password";
  await server.stranger.post(path, { password });
  await expect(server.stranger.post(path, { password })).rejects.toMatchObject(refused(404));
  await expect(lena.get("/api/me")).rejects.toMatchObject(refused(401));
  await server.stranger.post("/api/session", { email, password });
});

test("a link for a new password names its account until it expires, and then sets nothing", async () => {
  const { leader } = await mailedWard({}, undefined, { published: false });
  const { email } = (await server.member(leader.id, "Omar")).user;
  await server.stranger.post("/api/password-resets", { email });
  await allSent();
  const path = linkIn(mail.to(email)[0]).replace(`${PUBLIC_URL}/reset`, "/api/password-resets");
  expect(await server.stranger.get(path)).toEqual({ email });
  await server.services.db.update(verifications).set({ expiresAt: new Date(0) });
  await expect(server.stranger.get(path)).rejects.toMatchObject(refused(404));
  await expect(
    server.stranger.post(path, { password: "another long password" }),
  ).rejects.toMatchObject(refused(404));
});

test.each([
  [{ SMTP_URL: "smtp://localhost" }, "MAIL_FROM"],
  [{ ROTAMEND_WEBHOOK_URL: "http://localhost" }, "ROTAMEND_WEBHOOK_SECRET"],
])("%j is not enough", (env, lacking) => {
  expect(() => readConfig(env)).toThrow(lacking);
});

/** A browser's side of RFC 8291. */
function browserKeys() {
  const [ecdh, auth] = [createECDH("prime256v1"), randomBytes(16)];
  const own = ecdh.generateKeys();
  const derive = (key, salt, info, length) =>
    Buffer.from(hkdfSync("sha256", key, salt, info, length));
  function read(body) {
    const [salt, theirs, sealed] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
    const info = Buffer.concat([Buffer.from("WebPush: info\0"), own, theirs]);
    const secret = derive(ecdh.computeSecret(theirs), auth, info, 32);
    const [key, nonce] = [
      derive(secret, salt, "Content-Encoding: aes128gcm\0", 16),
      derive(secret, salt, "Content-Encoding: nonce\0", 12),
    ];
    const cipher = createDecipheriv("aes-128-gcm", key, nonce).setAuthTag(sealed.subarray(-16));
    const padded = Buffer.concat([cipher.update(sealed.subarray(0, -16)), cipher.final()]);
    return JSON.parse(padded.subarray(0, padded.lastIndexOf(2)));
  }
  return { keys: { p256dh: own.toString("base64url"), auth: auth.toString("base64url") }, read };
}

test("only the known push services count as such", async () => {
  const known = [
    "fcm.googleapis.com",
    "updates.push.services.mozilla.com",
    "web.push.apple.com",
    "db5p.notify.windows.com",
  ];
  expect(known.filter((host) => !isPushService(`https://${host}/x`))).toEqual([]);
  const others = [
    "http://fcm.googleapis.com/x",
    "https://fcm.googleapis.com:8443/x",
    "https://fcm.googleapis.com.example.org/x",
    "https://fcm.googleapis.com@example.org/x",
    "https://notpush.apple.com/x",
    "nonsense",
  ];
  expect(others.filter(isPushService)).toEqual([]);
  const { ana } = await mailedWard({}, undefined, { published: false });
  const subscription = { endpoint: hook.url, keys: browserKeys().keys };
  await expect(ana.caller.call("PUT", "/api/my/push", subscription)).rejects.toMatchObject(
    refused(400),
  );
});

test("a push can be read by its browser, and one that is gone is forgotten", async () => {
  // The account leads no roster, so the server itself never pushes to it; this carrier posts to loopback.
  const { user } = await server.member(await server.createRoster(comingWard()), "Vi", {
    role: "viewer",
  });
  const [{ db }, browser, service] = [server.services, browserKeys(), await startReceiver()];
  const endpoint = "https://fcm.googleapis.com/fcm/send/test";
  await subscribe(db, { userId: user.id }, { endpoint, keys: browser.keys });
  const vapid = { ...(await vapidKeysOf(db)), contact: "mailto:rota@example.org" };
  const push = pushCarrier(db, vapid, (_, request) => post(service.url, request));
  const delivery = {
    id: "1",
    to: { role: "leader", endpoint },
    subject: "Zoë\nis off",
    text: "é".repeat(9000),
  };
  await push(delivery);
  const [{ headers, body }] = service.posts;
  expect(browser.read(body)).toMatchObject({ title: "Zoë is off" });
  expect(body.length).toBeLessThan(4096);
  expect(headers.authorization).toContain(`k=${server.services.outbox.pushKey}`);
  service.statusFor = () => 410;
  await expect(push(delivery)).rejects.toThrow("no longer takes notifications");
  expect(await db.select().from(pushSubscriptions)).toEqual([]);
  service.close();
});
