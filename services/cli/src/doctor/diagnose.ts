import { diagnosisOf, findingsOf } from "@incident-ledger/app";
import { ApiError, ConnectionError, type Diagnosis, type Finding } from "@incident-ledger/client";
import { explain } from "../explain.ts";
import { connect, findServer } from "../session/connect.ts";
import { DEFAULT_URL } from "../session/server-url.ts";
import { checkMachine } from "./machine.ts";
import { readinessAt } from "./readiness.ts";

const { ok, warning, failure } = findingsOf("server");

async function askServer(url: string): Promise<Finding[]> {
  try {
    return [ok(`${url} answers`), ...(await (await connect()).doctor.examine()).findings];
  } catch (error) {
    // Not a warning: a script must not take a report that was never made for a clean one.
    const isFault = error instanceof ConnectionError || (error instanceof ApiError && error.status >= 500);
    const fix = isFault
      ? "Read the server's log"
      : 'Log in as an admin ("incidents register" on a new server), or use --local';
    return [failure(`${url} is ready, but gave no report. ${explain(error)}`, fix)];
  }
}

/** A server that is ready speaks for itself. Otherwise this machine is checked, as the place where it should run. */
export async function diagnose({ local }: { local?: boolean }): Promise<Diagnosis> {
  if (local) return diagnosisOf(await checkMachine(process.env));
  const url = await findServer();
  const readiness = await readinessAt(url);
  if (readiness?.ready) return diagnosisOf(await askServer(url));
  const wasNamed = url !== DEFAULT_URL || Boolean(process.env.INCIDENTS_URL?.trim());
  const server = readiness
    ? failure(
        `${url} cannot serve. ${readiness.reason}`,
        "Check DATABASE_URL, LEDGER_URL and the database's free space, and read its log",
      )
    : (wasNamed ? failure : warning)(
        `No server answers at ${url}, so only this machine was checked`,
        'Start one with "incidents serve", or set INCIDENTS_URL',
      );
  return diagnosisOf([server, ...(await checkMachine(process.env))]);
}
