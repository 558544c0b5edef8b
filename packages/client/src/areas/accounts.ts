import type { Page, PageQuery } from "../pages.ts";
import type { Me, MyOrg, Session } from "../shapes.ts";
import type { Transport } from "../transport.ts";

export interface AuthOptions {
  first_run: boolean;
  registration_open: boolean;
  /** A browser begins to sign in at `url`. */
  oidc: { name: string; url: string } | null;
}

export interface AccountsApi {
  options(): Promise<AuthOptions>;
  /** For a browser that is back from the provider. After `email_taken`, call again with that account's password. */
  finishSignOn(proof: { invitation?: string; password?: string }): Promise<Session>;
  register(account: {
    email: string;
    password: string;
    name?: string;
    org_name?: string;
    invitation?: string;
  }): Promise<Session>;
  login(account: { email: string; password: string; invitation?: string }): Promise<Session>;
  logout(refreshToken: string): Promise<void>;
  me(): Promise<Me>;
  rename(name: string): Promise<Me>;
  listOrgs(query?: PageQuery): Promise<Page<"orgs", MyOrg>>;
  /** Spends the refresh token. */
  switchOrg(orgId: string, refreshToken: string): Promise<Session>;
  acceptInvitation(token: string): Promise<Session>;
  /** Ends every session of the user's, and gives a new one. */
  changePassword(passwords: { current_password: string; new_password: string }): Promise<Session>;
  forgotPassword(email: string): Promise<void>;
  resetPassword(reset: { token: string; password: string }): Promise<void>;
}

export function accounts(transport: Transport): AccountsApi {
  return {
    options: () => transport.json({ method: "GET", path: "/auth/options", anonymous: true }),
    finishSignOn: (body) =>
      transport.json({ method: "POST", path: "/oauth/oidc/finish", root: true, body, anonymous: true }),
    register: (body) => transport.json({ method: "POST", path: "/auth/register", body, anonymous: true }),
    login: (body) => transport.json({ method: "POST", path: "/auth/login", body, anonymous: true }),
    async logout(refresh_token) {
      const body = { refresh_token };
      await transport.send({ method: "POST", path: "/auth/logout", body, anonymous: true, repeatable: true });
    },
    me: () => transport.json({ method: "GET", path: "/me" }),
    rename: (name) => transport.json({ method: "PATCH", path: "/me", body: { name }, repeatable: true }),
    listOrgs: (query) => transport.json({ method: "GET", path: "/me/orgs", query }),
    switchOrg: (org_id, refresh_token) =>
      transport.json({ method: "POST", path: "/auth/switch-org", body: { org_id, refresh_token }, anonymous: true }),
    acceptInvitation: (token) => transport.json({ method: "POST", path: "/auth/accept-invitation", body: { token } }),
    changePassword: (body) => transport.json({ method: "POST", path: "/auth/change-password", body }),
    forgotPassword: (email) =>
      transport.done({ method: "POST", path: "/auth/forgot-password", body: { email }, anonymous: true }),
    resetPassword: (body) => transport.done({ method: "POST", path: "/auth/reset-password", body, anonymous: true }),
  };
}
