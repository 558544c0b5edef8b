import type { Contact, ContactFields } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { useAction } from "../data/index.ts";
import { useClient, useMe } from "../session/index.ts";
import { FormDialog, MultiSelect, ResultDialog, Secret, Select, TextField } from "../ui/index.ts";

export const CHANNELS: Record<Contact["type"], { label: string; address: string; hint: string }> = {
  email: { label: "Email", address: "Email address", hint: "The server needs SMTP_URL." },
  sms: { label: "Text message", address: "Phone number", hint: "With its country code. The server needs Twilio." },
  voice: { label: "Phone call", address: "Phone number", hint: "With its country code. The server needs Twilio." },
  ntfy: {
    label: "Push (ntfy)",
    address: "Topic URL",
    hint: "Subscribe to it in the ntfy app. Choose a topic that nobody can guess.",
  },
  slack: { label: "Slack", address: "Incoming webhook URL", hint: "Leave it empty for a direct message." },
  webhook: { label: "Webhook", address: "URL", hint: "Gets each page as a signed CloudEvent." },
};

export function ContactDialog({ contact, onClose }: { contact?: Contact; onClose: () => void }): ReactNode {
  const [{ contacts }, me] = [useClient(), useMe()];
  const [type, setType] = useState(contact?.type ?? "email");
  const [urgencies, setUrgencies] = useState<string[]>(contact?.urgencies ?? []);
  const [secret, setSecret] = useState<string>();
  const save = useAction(
    (fields: Omit<ContactFields, "type">) =>
      contact ? contacts.update("me", contact.id, fields) : contacts.create("me", { ...fields, type }),
    {
      success: "Contact saved",
      invalidate: [["contacts"], ["schedules", "now"]],
    },
  );
  if (secret) {
    return (
      <ResultDialog title="Pages to this webhook are signed" onClose={onClose}>
        <Secret label="signing secret" value={secret} />
      </ResultDialog>
    );
  }
  return (
    <FormDialog
      title={contact ? "Edit contact" : "Add a contact"}
      onClose={onClose}
      action="Save contact"
      onSubmit={(text) =>
        save.submit({
          address: text("address").trim(),
          delay: text("delay").trim() || "0s",
          urgencies: urgencies.length > 0 ? (urgencies as Contact["urgencies"]) : null,
          token: text("token") || undefined,
        })
      }
      onDone={(saved) => (saved.secret ? setSecret(saved.secret) : onClose())}
    >
      {!contact && (
        <Select
          label="Channel"
          value={type}
          onChange={(value) => setType(value as Contact["type"])}
          options={Object.entries(CHANNELS).map(([value, { label }]) => ({ value, label }))}
        />
      )}
      <TextField
        key={type}
        label={CHANNELS[type].address}
        name="address"
        hint={CHANNELS[type].hint}
        required={type !== "slack"}
        autoCapitalize="none"
        defaultValue={contact?.address ?? (type === "email" ? (me.email ?? "") : "")}
      />
      {type === "ntfy" && (
        <TextField
          label="Access token"
          name="token"
          type="password"
          autoComplete="off"
          hint="Only for a protected topic. Empty keeps a saved one."
        />
      )}
      <TextField
        label="Delay"
        name="delay"
        hint="Such as 5m, to try your other contacts first."
        defaultValue={contact?.delay ?? "0s"}
      />
      <MultiSelect
        label="Only for urgencies"
        name="urgencies"
        placeholder={urgencies.length > 0 ? "Add…" : "Every urgency"}
        options={["critical", "high", "medium", "low"]}
        value={urgencies}
        onChange={setUrgencies}
      />
    </FormDialog>
  );
}
