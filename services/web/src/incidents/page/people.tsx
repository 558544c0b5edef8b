import { allOf, type Incident, type User } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { UserPlus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Picker, useAction, useNames } from "../../data/index.ts";
import { useCan, useClient } from "../../session/index.ts";
import { Card, Confirm, FormDialog, IconButton } from "../../ui/index.ts";
import { keyOf } from "./queries.ts";

function initialsOf(name: string): string {
  return name
    .split(/\s+/, 2)
    .map(([first = ""]) => first.toUpperCase())
    .join("");
}

export function People({ incident, isPast }: { incident: Incident; isPast: boolean }): ReactNode {
  const { id, assignee_id, owner_id } = incident;
  const { privacy } = useClient();
  const nameOf = useNames("members");
  const mayChange = useCan("incidents.respond") && !isPast;
  const [adding, setAdding] = useState<string>();
  const [leaving, setLeaving] = useState<User>();
  const { data, error } = useQuery({
    queryKey: keyOf(id, "members"),
    queryFn: () => allOf("members", (page) => privacy.listMembers(id, page)),
  });
  const invalidate = [keyOf(id)];
  const add = useAction((user: string) => privacy.addMember(id, user), {
    success: ({ name }) => `${name} added`,
    invalidate,
  });
  const remove = useAction((user: string) => privacy.removeMember(id, user), { success: "Member removed", invalidate });

  // Only today's members are known.
  const members = isPast ? [] : (data ?? []).map((member) => member.id);
  const people = [...new Set([assignee_id, owner_id, ...members])].flatMap((user) =>
    user ? { id: user, name: nameOf(user) ?? "Unknown member" } : [],
  );
  const rolesOf = (user: string): string =>
    [user === assignee_id && "Assignee", user === owner_id && "Owner"].filter(Boolean).join(", ") || "Member";
  return (
    <Card
      title="People"
      actions={mayChange && <IconButton icon={UserPlus} label="Add a member" onClick={() => setAdding("")} />}
    >
      {error && <p className="field-error">{error.message}</p>}
      {data && people.length === 0 && <p className="muted">Nobody is on it yet.</p>}
      <ul className="plain-list incident-items">
        {people.map((person) => (
          <li key={person.id} className="row">
            <span className="avatar" aria-hidden>
              {initialsOf(person.name)}
            </span>
            <div className="grow">
              <div className="truncate">{person.name}</div>
              <div className="muted small">{rolesOf(person.id)}</div>
            </div>
            {mayChange && members.includes(person.id) && (
              <IconButton icon={X} label={`Remove ${person.name}`} onClick={() => setLeaving(person)} />
            )}
          </li>
        ))}
      </ul>
      {adding !== undefined && (
        <FormDialog
          title="Add a member"
          description="Members can see the incident even while it is private. They are not paged."
          action="Add"
          onSubmit={() => add.submit(adding)}
          onClose={() => setAdding(undefined)}
        >
          <Picker kind="members" label="Person" name="user_id" required value={adding} onChange={setAdding} />
        </FormDialog>
      )}
      {leaving && (
        <Confirm
          title={`Remove ${leaving.name} from the members?`}
          action="Remove"
          onConfirm={() => remove.submit(leaving.id)}
          onClose={() => setLeaving(undefined)}
        >
          Membership is what lets someone see a private incident. The assignee and the owner stay as they are.
        </Confirm>
      )}
    </Card>
  );
}
