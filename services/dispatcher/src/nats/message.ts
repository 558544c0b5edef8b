import { isTraceparent } from "@incident-ledger/app";
import { type CloudEvent, OWN_SOURCE, STRUCTURED_TYPE, structuredText } from "@incident-ledger/events";
import { type LedgerRecord, orgOf, type Position } from "@incident-ledger/ledger";
import { type JsMsg, type MsgHdrs, MsgHdrsImpl } from "nats";

/** Beyond this an event travels as a stub. With its headers, a message stays under the default `max_payload`. */
const MAX_SIZE = 128 * 1024;
const MAX_SUBJECT_TYPE = 400;
const PLAIN_TYPE = /^[\w-]{1,39}(?:\.[\w-]{1,39}){0,9}$/;
const POSITION = "Ledger-Position";

export interface Outgoing {
  subject: string;
  headers: MsgHdrs;
  body: Buffer;
}

/** A type is a producer's text. Whatever NATS would read as a wildcard or a separator is percent-encoded. */
function subjectOf({ stream, header }: LedgerRecord): string {
  if (PLAIN_TYPE.test(header.attributes.type)) return `im.${orgOf(stream)}.${header.attributes.type}`;
  const encoded = header.attributes.type.replace(/[^\w.-]/gu, (character) =>
    Buffer.from(character).toString("hex").replace(/../g, "%$&"),
  );
  return `im.${orgOf(stream)}.${encoded.slice(0, MAX_SUBJECT_TYPE).replace(/(?<=^|\.)(?=\.|$)/g, "%")}`;
}

/** Says that something of this type happened, and nothing of what, to whom or where. */
function stubOf({ header }: LedgerRecord): CloudEvent {
  const attributes = {
    specversion: "1.0",
    id: header.record_id,
    source: OWN_SOURCE,
    type: header.attributes.type,
    time: header.received_at,
    imstub: true,
  };
  return { attributes, payload: null };
}

/** `shown` is the event as anyone may read it. */
export function toMessage(
  installationId: string,
  previous: Position,
  record: LedgerRecord,
  shown: CloudEvent | undefined,
): Outgoing {
  const { record_id, imported, traceparent } = record.header;
  // None of these is a sender's free text, so they need not be checked character by character.
  const headers: Record<string, string[]> = {
    "Content-Type": [STRUCTURED_TYPE],
    "Nats-Msg-Id": [record_id],
    [POSITION]: [`${installationId}/${previous}/${record.position}`],
  };
  if (imported) headers["Ledger-Imported"] = ["true"];
  if (isTraceparent(traceparent)) headers.traceparent = [traceparent];
  return {
    subject: subjectOf(record),
    headers: MsgHdrsImpl.fromRecord(headers),
    body: Buffer.from(structuredText(shown && record.size <= MAX_SIZE ? shown : stubOf(record))),
  };
}

/** Undefined for a message that is not this installation's. */
export function positionOf(installationId: string, message: JsMsg): Position | undefined {
  const [installation, , position] = message.headers?.get(POSITION).split("/") ?? [];
  return installation === installationId ? position : undefined;
}
