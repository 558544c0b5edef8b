import { freePort } from "@incident-ledger/database";

export { freePort };
export type Variables = Record<string, string | undefined>;

export async function serverVariables(databaseUrl: string | undefined, overrides: Variables): Promise<Variables> {
  const keys = {
    JWT_SECRET_KEY: "a key that signs tokens in tests only",
    ENCRYPTION_KEY: "a key that encrypts data in tests only",
  };
  const ledger = process.env.TEST_STORE === "eventstoredb" && { LEDGER_URL: process.env.TEST_LEDGER_URL };
  return {
    PORT: String(await freePort()),
    ...ledger,
    NATS_URL: "none",
    CONSOLE_DIR: process.env.CONSOLE_DIR,
    ...(databaseUrl && { DATABASE_URL: databaseUrl, ...keys }),
    ...overrides,
  };
}

/** Paging adds events to every declared incident, in its own time. Tests that want it ask for it. */
export const WITHOUT_PAGING = "api,projector,dispatcher";
