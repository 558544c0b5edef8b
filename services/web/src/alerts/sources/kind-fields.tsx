import type { AlertSource } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { Checkbox, CodeField, TextArea, TextField } from "../../ui/index.ts";
import { CUSTOM_EXAMPLE, type Kind, SNS_KINDS } from "./kinds.ts";

/** The fields that only some kinds of source have. */
export function KindFields({ kind, source }: { kind: Kind; source?: AlertSource }): ReactNode {
  const [definition, setDefinition] = useState(source?.definition ?? CUSTOM_EXAMPLE);
  return (
    <>
      {kind === "heartbeat" && (
        <TextField
          label="Interval"
          name="interval"
          required
          defaultValue={source?.interval ?? ""}
          hint="How long it may be silent, such as 10m or 25h. There is no grace period, so leave room."
        />
      )}
      {kind === "custom" && (
        <CodeField
          label="Rules"
          name="definition"
          required
          value={definition}
          onChange={setDefinition}
          hint="YAML. The first rule that matches runs its actions: create, acknowledge, resolve or ignore."
        />
      )}
      {kind === "pixomonitor" && (
        <TextField
          label="Signing secret"
          name="signing_secret"
          type="password"
          autoComplete="new-password"
          defaultValue={source?.signing_secret ?? ""}
          hint="With one, every request must be signed with it."
        />
      )}
      {SNS_KINDS.includes(kind) && (
        <>
          <TextArea
            label="SNS topics"
            name="topic_arns"
            rows={2}
            defaultValue={source?.topic_arns.join("\n")}
            hint="One ARN a line. Leave it empty to accept any topic."
          />
          <Checkbox
            label="Insist on Amazon's signature"
            name="verify_signature"
            defaultChecked={source?.verify_signature}
            hint="Raw deliveries have none, and are then refused."
          />
        </>
      )}
    </>
  );
}
