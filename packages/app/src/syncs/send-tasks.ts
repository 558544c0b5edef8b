import {
  evolveRetrospective,
  isRetrospectiveType,
  NO_RETROSPECTIVE,
  type Retrospective,
} from "@incident-ledger/domain";
import { streamPages } from "@incident-ledger/ledger";
import { isClearedFor } from "@incident-ledger/policy";
import type { Ticket } from "@incident-ledger/syncs";
import type { App } from "../core/app.ts";
import { findOwnEvent } from "../core/idempotency.ts";
import { unlessRefused } from "./line.ts";
import { markerOfTask } from "./links.ts";
import { once } from "./once.ts";
import { type Pairing, record } from "./pairing.ts";
import { personOf } from "./people.ts";
import { look } from "./sight.ts";

/** From the ledger, so that it needs no projector. Null also if any of it has been erased. */
export async function retrospectiveIn(app: App, stream: string): Promise<Retrospective | null> {
  let state = NO_RETROSPECTIVE;
  let isErased = false;
  for await (const records of streamPages(app.ledger, stream, 0)) {
    const own = records.filter(({ header }) => isRetrospectiveType(header.attributes.type));
    for (const opened of await app.vault.open(own)) {
      if (opened.header.attributes.type === "im.retrospective.create") isErased = false;
      if (opened.header.data && !opened.payload) isErased = true;
      state = evolveRetrospective(state, opened);
    }
  }
  return isErased ? null : state.current;
}

/** One task for each open action item. The event that tells of it is also the record that it exists. */
export async function sendTasks(pairing: Pairing, ticket: Ticket): Promise<void> {
  const { line, link } = pairing;
  const { app, connection, kind } = line;
  const createTask = connection.createTask?.bind(connection);
  const findTask = connection.findTask?.bind(connection);
  const retrospective = createTask && (await retrospectiveIn(app, link.stream));
  if (!retrospective) return;
  const { visibility, data_class, action_items } = retrospective;
  for (const { id, title, owner_id, due_date, status } of action_items) {
    const marker = markerOfTask(link, id);
    if (status !== "open" || (await findOwnEvent(app, line.orgId, marker))) continue;
    const { rights, settings, subject } = await look(line, link.stream);
    if (!isClearedFor(rights.scopes, visibility) || !isClearedFor(rights.scopes, data_class ?? undefined)) return;
    const task = { marker, title, owner: personOf(settings, owner_id), due_date };
    await unlessRefused(
      once(pairing, {
        action: "task",
        marker,
        settlingMs: kind.settlingMs,
        make: () => createTask(ticket, subject, task),
        find: findTask && (() => findTask(task)),
        async keep({ key, url }) {
          const data = {
            title: `Action item filed as ${kind.label} ${key}`,
            action: "task",
            action_item_id: id,
            key,
            url,
          };
          await record(pairing, kind.eventType, data, {
            id: marker,
            ...(visibility !== "public" && { imvisibility: visibility }),
          });
        },
      }),
    );
  }
}
