import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { useAction, useOnce } from "../../data/index.ts";
import { useClient } from "../../session/index.ts";
import { FormDialog, listIn } from "../../ui/index.ts";
import { type Draft, IncidentForm } from "../incident-form.tsx";
import { pathOf } from "../vocabulary.ts";

const BLANK: Draft = {
  title: "",
  description: null,
  severity: "SEV-UNKNOWN",
  urgency: "high",
  service_id: null,
  affected_service_ids: [],
  tags: "",
  private: false,
};

export function DeclareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const [draft, setDraft] = useState(BLANK);
  const declare = useAction(useOnce(useClient().incidents.declare), {
    success: ({ id }) => `${id} declared`,
    invalidate: [["incidents"]],
    onSuccess: (incident) => void navigate(pathOf(incident)),
  });
  return (
    <FormDialog
      wide
      title="Declare an incident"
      description="Only the title is needed. Whoever is on call is paged."
      action="Declare"
      onSubmit={() => declare.submit({ ...draft, tags: listIn(draft.tags) })}
      onClose={onClose}
    >
      <IncidentForm draft={draft} onChange={(change) => setDraft({ ...draft, ...change })} />
    </FormDialog>
  );
}
