import type { Stakeholder } from "@incident-ledger/client";
import { Mails } from "lucide-react";
import { Card, counted, listIn, TextArea } from "../../ui/index.ts";
import { part } from "../kind/binding.ts";
import type { Kind } from "../kind/kind.ts";
import { DescriptionField } from "../kind/parts.tsx";

type Draft = Pick<Stakeholder, "name" | "description"> & { addresses: string };

export const STAKEHOLDERS: Kind<Stakeholder, Draft> = {
  path: "stakeholders",
  title: "Stakeholders",
  noun: "stakeholder list",
  description: "People who are mailed an incident's updates, and never paged.",
  icon: Mails,
  scope: "settings.manage",
  plural: "stakeholders",
  api: (client) => client.stakeholders,
  columns: [{ header: "Size", cell: ({ addresses }) => counted(addresses.length, "recipient") }],
  draftOf: (list) => ({
    name: list?.name ?? "",
    description: list?.description ?? null,
    addresses: list?.addresses.join("\n") ?? "",
  }),
  fieldsOf: (draft) => ({ ...draft, addresses: listIn(draft.addresses) }),
  Fields: ({ form }) => (
    <>
      <DescriptionField {...part(form, "description")} />
      <TextArea
        label="Email addresses"
        hint="One on each line. They need no account."
        rows={5}
        spellCheck={false}
        required
        {...part(form, "addresses")}
      />
    </>
  ),
  Details: ({ value }) => (
    <Card title="Recipients">
      <p className="prose">{value.addresses.join("\n")}</p>
    </Card>
  ),
};
