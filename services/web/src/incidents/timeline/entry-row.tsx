import type { Incident, TimelineEntry } from "@incident-ledger/client";
import { Braces, Eraser, EyeOff, History, Pencil, Trash2 } from "lucide-react";
import { memo, type ReactNode } from "react";
import { dataClassInWords, useNames } from "../../data/index.ts";
import { useMe } from "../../session/index.ts";
import { Badge, inWords, Menu, MenuItem, Time } from "../../ui/index.ts";
import { Redacted } from "../redacted.tsx";
import { fieldsOf, isFinal } from "../vocabulary.ts";
import { lookOf } from "./kinds.ts";

const LONGEST_SHOWN = 1200;

export interface EntryTask {
  verb: "inspect" | "amend" | "retract" | "erase" | "travel";
  entry: TimelineEntry;
}

interface Props {
  entry: TimelineEntry;
  incident: Incident;
  isPast: boolean;
  onTask: (task: EntryTask) => void;
}

function isPublicUpdate(entry: TimelineEntry): boolean {
  return entry.event_type === "im.status_update.post" && fieldsOf(entry).visibility === "public";
}

function Marks({ entry }: { entry: TimelineEntry }): ReactNode {
  const { status_change } = fieldsOf(entry);
  const dataClass = dataClassInWords(entry.data_class);
  return (
    <>
      {typeof status_change === "string" && <Badge tone="info">{inWords(status_change)}</Badge>}
      {isPublicUpdate(entry) && <Badge tone="info">Public</Badge>}
      {(entry.visibility === "restricted" || entry.visibility === "confidential") && (
        <Badge tone="warning">{inWords(entry.visibility)}</Badge>
      )}
      {dataClass && <Badge>{dataClass}</Badge>}
      {entry["im.redaction_applied"] && (
        <Badge tone="warning">
          <EyeOff />
          Redacted
        </Badge>
      )}
      {entry.erased && <Badge tone="warning">Erased</Badge>}
      {entry.amended && <Badge>Amended</Badge>}
      {entry.retracted && <Badge>Retracted</Badge>}
      {entry.imported && <Badge>Imported</Badge>}
    </>
  );
}

/** What an edit set, as in "Severity: SEV-1". */
function Changes({ entry }: { entry: TimelineEntry }): ReactNode {
  const directories = [useNames("members"), useNames("services"), useNames("teams")];
  const named = (value: unknown): string =>
    typeof value === "object"
      ? JSON.stringify(value)
      : (directories.map((nameOf) => nameOf(String(value))).find(Boolean) ?? String(value));
  const changes = Object.entries(fieldsOf(entry))
    .filter(([field]) => field !== "description")
    .map(
      ([field, value]) =>
        `${inWords(field.replace(/_id(?=s?$)/, ""))}: ${[value ?? []].flat().map(named).join(", ") || "none"}`,
    );
  return <p className="muted prose">{changes.join(" · ").slice(0, LONGEST_SHOWN)}</p>;
}

export const EntryRow = memo(function EntryRow({ entry, incident, isPast, onTask }: Props): ReactNode {
  const { id: me, scopes } = useMe();
  const { event_type: type, principal } = entry;
  const { Icon, tone } = lookOf(type);
  const sender = useNames("members")(principal.id);
  // An event may name another actor than the member who sent it.
  const actor = (entry.actor === principal.name && sender) || entry.actor;
  const applied = entry["im.redaction_applied"];
  const isNote = type === "im.note.add" || type === "im.status_update.post";
  // The note itself shows its new text, and the header shows the description.
  const content =
    entry.revises || (type === "im.incident.declare" && entry.content === incident.description) ? null : entry.content;
  const mayRevise =
    isNote &&
    !isPast &&
    !entry.retracted &&
    !entry.erased &&
    entry.incident_id !== null &&
    scopes.includes("incidents.respond") &&
    ((principal.user_id ?? principal.id) === me || scopes.includes("settings.manage")) &&
    (!isFinal(incident) || isPublicUpdate(entry));
  const mayErase =
    !isPast && scopes.includes("data.erase") && entry.data_class && entry.data_class !== "legal_hold" && !entry.erased;
  const choose = (verb: EntryTask["verb"]) => (): void => onTask({ verb, entry });
  return (
    <div className="timeline-entry">
      <span className={`avatar tone-${tone}`}>
        <Icon />
      </span>
      <div className="grow">
        <div className="headline">
          <strong>
            {type === "im.incident.declare" && "Declared: "}
            <Redacted text={entry.title} applied={applied} />
          </strong>
          <span className="muted small">
            {actor} · <Time value={entry.event_time} format="clock" />
          </span>
          <Marks entry={entry} />
        </div>
        {type === "im.incident.update" && <Changes entry={entry} />}
        {content && (
          <p className={isNote ? "prose note" : "prose muted"}>
            <Redacted text={content.slice(0, LONGEST_SHOWN)} applied={applied} />
            {content.length > LONGEST_SHOWN && (
              <>
                …{" "}
                <button type="button" className="text-button" onClick={choose("inspect")}>
                  Show all
                </button>
              </>
            )}
          </p>
        )}
      </div>
      <Menu label={`Options for ${entry.title}`}>
        <MenuItem icon={Braces} onSelect={choose("inspect")}>
          Show the event
        </MenuItem>
        <MenuItem icon={History} onSelect={choose("travel")}>
          Rewind to here
        </MenuItem>
        {mayRevise && !applied && (
          <MenuItem icon={Pencil} onSelect={choose("amend")}>
            Amend
          </MenuItem>
        )}
        {mayRevise && (
          <MenuItem icon={Trash2} danger onSelect={choose("retract")}>
            Retract
          </MenuItem>
        )}
        {mayErase && (
          <MenuItem icon={Eraser} danger onSelect={choose("erase")}>
            Erase data
          </MenuItem>
        )}
      </Menu>
    </div>
  );
});
