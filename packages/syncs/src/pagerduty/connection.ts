import { randomUUID } from "node:crypto";
import type { Connection, Door, Subject, Ticket } from "../kind.ts";
import { type PagerDutyConfig, stateOf } from "./config.ts";
import { alertOf, sendEvent } from "./events.ts";
import { Rest } from "./rest.ts";

/** The Events API knows an alert only by the key that we give it. */
function ticketOf({ marker }: Subject, url: string | null = null): Ticket {
  return { id: marker, key: marker, url };
}

export function connect(config: PagerDutyConfig, door: Door): Connection {
  const rest = config.api_token ? new Rest(config, door) : undefined;

  async function sendStatus({ marker, status }: Subject): Promise<void> {
    const state = stateOf(config, status);
    if (state !== "triggered") await sendEvent(config, door, state === "resolved" ? "resolve" : "acknowledge", marker);
  }

  return {
    async test() {
      // Resolving an alert that never was pages nobody.
      const key = `connection-test-${randomUUID()}`;
      await sendEvent(config, door, "resolve", key);
      await rest?.incidentOf(key);
      return `PagerDuty took an event that pages nobody${rest ? ", and the API key can read incidents" : ""}`;
    },
    async create(subject) {
      // Nobody is woken for what is over. The resolve still goes, for a trigger whose answer was lost.
      if (stateOf(config, subject.status) !== "resolved")
        await sendEvent(config, door, "trigger", subject.marker, alertOf(config, subject));
      await sendStatus(subject);
      return ticketOf(subject);
    },
    // Never a trigger: it changes nothing in an open incident, and opens a second if someone has just resolved the first.
    async update(_ticket, subject, changed) {
      if (changed.includes("status")) await sendStatus(subject);
    },
    // No event takes an acknowledgement back, so after one is taken back here the incident may show either state.
    shownAs: (status) => (stateOf(config, status) === "triggered" ? undefined : stateOf(config, status)),
    ...(rest && {
      async find(subject) {
        const incident = await rest.incidentOf(subject.marker);
        return incident && ticketOf(subject, incident.html_url);
      },
      read: ({ id }) => rest.standingOf(id),
      changedSince: (since) => rest.keysChangedSince(since),
    }),
  };
}
