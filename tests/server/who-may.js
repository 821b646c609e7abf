/** Who may do what. It is written by hand, so that a new route fails the tests until it is here. */

export const ROLES = [
  "signed out",
  "wrong token",
  "outsider",
  "viewer",
  "site editor",
  "editor",
  "owner",
  "admin",
  "script",
];

/** Each role with those above it. */
export const FROM = Object.fromEntries(ROLES.map((role, index) => [role, ROLES.slice(index)]));

const { "signed out": anyone, outsider: users, viewer: viewers, "site editor": editors } = FROM;
const { owner: owners, admin: admins } = FROM;
/** No account or token stands in for a staff key. */
const keyHoldersAlone = [];

export const ROUTE_USERS = {
  "GET /api/health": anyone,
  "GET /api/ready": anyone,
  "GET /api/openapi.json": anyone,
  "GET /api/metrics": admins,
  "GET /api/restore": users,

  "GET /api/session": anyone,
  "POST /api/session": anyone,
  "DELETE /api/session": anyone,
  "POST /api/oidc/start": anyone,
  "GET /api/oidc/callback": anyone,
  "GET /api/me": users,
  "PUT /api/me/password": users,
  "GET /api/invitations/:token": anyone,
  "POST /api/invitations/:token/accept": anyone,

  "GET /api/examples": users,
  "POST /api/examples/:example": users,
  "GET /api/rosters": users,
  "POST /api/rosters": users,
  "GET /api/rosters/:roster": viewers,
  "DELETE /api/rosters/:roster": owners,
  "GET /api/rosters/:roster/listing": viewers,
  "GET /api/rosters/:roster/sites": viewers,
  "GET /api/rosters/:roster/findings": viewers,
  "POST /api/rosters/:roster/edits": editors,
  "POST /api/rosters/:roster/absences": editors,
  "PUT /api/rosters/:roster/name": editors,
  "POST /api/rosters/:roster/copies": viewers,
  "POST /api/rosters/:roster/next": editors,
  "POST /api/rosters/:roster/archive": owners,
  "POST /api/rosters/:roster/restore": owners,

  "GET /api/rosters/:roster/history": viewers,
  "POST /api/rosters/:roster/history/:change/revert": editors,
  "GET /api/rosters/:roster/versions": viewers,
  "POST /api/rosters/:roster/versions": editors,
  "GET /api/rosters/:roster/versions/:version": viewers,
  "POST /api/rosters/:roster/versions/:version/restore": editors,
  "DELETE /api/rosters/:roster/versions/:version": owners,

  "GET /api/rosters/:roster/access": viewers,
  "GET /api/rosters/:roster/members": viewers,
  "PUT /api/rosters/:roster/members/:user": owners,
  "DELETE /api/rosters/:roster/members/:user": owners,
  "GET /api/rosters/:roster/invitations": owners,
  "POST /api/rosters/:roster/invitations": owners,
  "DELETE /api/rosters/:roster/invitations/:invitation": owners,

  // And members who are allowed to see pay: see pay.test.js.
  "GET /api/rosters/:roster/pay": owners,
  "PATCH /api/rosters/:roster/pay": owners,

  "GET /api/rosters/:roster/neighbours": viewers,
  "POST /api/rosters/:roster/neighbours": owners,
  "DELETE /api/rosters/:roster/neighbours/:other": owners,
  "PUT /api/rosters/:roster/neighbours/:key/travel": owners,
  "GET /api/rosters/:roster/matches": owners,
  "POST /api/rosters/:roster/matches": owners,
  "GET /api/rosters/:roster/organisation": viewers,
  "GET /api/rosters/:roster/lendable": editors,
  "GET /api/rosters/:roster/loans": editors,
  "POST /api/rosters/:roster/loans": editors,
  "POST /api/rosters/:roster/loans/:loan": editors,
  "DELETE /api/rosters/:roster/loans/:loan": FROM.editor,

  "POST /api/rosters/:roster/repair": editors,
  "POST /api/rosters/:roster/solve": editors,
  "GET /api/rosters/:roster/jobs/:job": editors,
  "DELETE /api/rosters/:roster/jobs/:job": editors,
  "POST /api/rosters/:roster/jobs/:job/apply": editors,

  "GET /api/rosters/:roster/publication": viewers,
  "GET /api/rosters/:roster/publication/preview": viewers,
  "POST /api/rosters/:roster/publication": editors,
  "GET /api/rosters/:roster/staff-links": FROM.editor,
  "POST /api/rosters/:roster/staff-links": editors,
  "POST /api/rosters/:roster/staff-links/revoke": editors,
  "GET /api/staff/:token": anyone,
  "GET /api/staff/:token/shifts.ics": anyone,

  "GET /api/rosters/:roster/staff-keys": FROM.editor,
  "POST /api/rosters/:roster/staff-keys": editors,
  "POST /api/rosters/:roster/staff-keys/mail": editors,
  "POST /api/rosters/:roster/staff-keys/revoke": editors,
  "GET /api/rosters/:roster/call-list": editors,
  "POST /api/rosters/:roster/calls": editors,
  "POST /api/rosters/:roster/offers": editors,
  "DELETE /api/rosters/:roster/offers/:request": editors,
  "POST /api/rosters/:roster/jobs/:job/offer": editors,
  "GET /api/rosters/:roster/requests": editors,
  "POST /api/rosters/:roster/requests/seen": editors,
  "POST /api/rosters/:roster/requests/:request/decision": editors,
  "POST /api/rosters/:roster/requests/:request/answers": editors,
  "POST /api/rosters/:roster/requests/:request/message": editors,
  "POST /api/rosters/:roster/undelivered": editors,

  "GET /api/my": keyHoldersAlone,
  "GET /api/my/open-shifts": keyHoldersAlone,
  "GET /api/my/swaps": keyHoldersAlone,
  "POST /api/my/offers/:offer": keyHoldersAlone,
  "POST /api/my/requests": keyHoldersAlone,
  "DELETE /api/my/requests/:request": keyHoldersAlone,
  "PUT /api/my/days/:date": keyHoldersAlone,
  "PUT /api/my/push": keyHoldersAlone,

  "GET /api/mail": anyone,
  "PUT /api/me/push": users,
  "POST /api/rosters/:roster/invitations/:invitation/mail": owners,
  "POST /api/password-resets": anyone,
  "GET /api/password-resets/:token": anyone,
  "POST /api/password-resets/:token": anyone,
};

export const SYNC_MESSAGES = {
  "state-vector": viewers,
  handshake: editors,
  update: editors,
  presence: viewers,
  "who-is-here": viewers,
  saved: viewers,
};

export const EVENTS = { "job:start": editors, "job:cancel": editors, "job:apply": editors };
