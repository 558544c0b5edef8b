import { stringifyJson } from "@incident-ledger/client";
import type { ReactNode } from "react";
import { EraseDialog, useAction } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { Confirm, Copyable, Dialog, Facts, FormDialog, Notice, TextArea, Time } from "../../ui/index.ts";
import type { TaskProps } from "../page/task-dialogs.tsx";
import type { EntryTask } from "./entry-row.tsx";

const KEPT = "The ledger and the JSON exports keep the earlier text.";

export function EntryDialog({ verb, entry, incident, onClose }: EntryTask & TaskProps): ReactNode {
  const { notes, privacy } = useClient();
  const invalidate = [["timeline"]];
  const amend = useAction((content: string) => notes.amend(incident.id, entry.record_id, content), {
    success: "Amended",
    invalidate,
  });
  const retract = useAction(() => notes.retract(incident.id, entry.record_id), { success: "Retracted", invalidate });

  if (verb === "erase")
    return (
      <EraseDialog
        title="Erase this event's data?"
        description="Nobody can bring it back. The chain still verifies."
        erase={(reason) => privacy.eraseEvent(entry.record_id, reason)}
        onClose={onClose}
      />
    );
  if (verb === "amend")
    return (
      <FormDialog
        title="Amend the text"
        description={KEPT}
        action="Amend"
        onSubmit={(text) => amend.submit(text("content"))}
        onClose={onClose}
      >
        <TextArea label="Text" name="content" required rows={6} defaultValue={entry.content ?? ""} />
      </FormDialog>
    );
  if (verb === "retract")
    return (
      <Confirm danger title="Retract this text?" action="Retract" onConfirm={() => retract.submit()} onClose={onClose}>
        The timeline shows only that it was retracted. {KEPT}
      </Confirm>
    );
  return (
    <Dialog wide title={entry.title} onClose={onClose}>
      <div className="stack">
        {entry["im.redaction_applied"] && (
          <Notice tone="warning">This event is classified, and parts of it are withheld from you.</Notice>
        )}
        {entry.content && <p className="prose">{entry.content}</p>}
        <Facts
          facts={{
            Type: <code>{entry.event_type}</code>,
            Happened: <Time value={entry.event_time} format="full" />,
            Received: <Time value={entry.created_at} format="full" />,
            Actor: entry.actor,
            "Sent by": entry.principal.name,
            Source: <code>{entry.source}</code>,
            Id: <code>{entry.id}</code>,
            "Correlation key": entry.correlation_key,
          }}
        />
        {(entry.data_base64 ?? entry.data) !== null && (
          <Copyable label="data" value={entry.data_base64 ?? stringifyJson(entry.data, 2)} />
        )}
      </div>
    </Dialog>
  );
}
