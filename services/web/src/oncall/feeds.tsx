import { allOf, type CalendarFeed, type CreatedFeed } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useAction, useNames } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { Button, Card, type Column, Confirm, Loaded, ResultDialog, Secret, Table, Time } from "../ui/index.ts";
import { usePersonName } from "./queries.ts";

export function Subscribe({ create }: { create: () => Promise<CreatedFeed> }): ReactNode {
  const [feed, setFeed] = useState<CreatedFeed>();
  const subscribe = useAction(create, { invalidate: [["feeds"]], onSuccess: (made) => setFeed(made) });
  return (
    <>
      <Button busy={subscribe.pending} onClick={() => subscribe.run()}>
        Subscribe
      </Button>
      {feed && (
        <ResultDialog
          title="Subscribe in your calendar"
          description="Anyone who has this address can read these shifts."
          onClose={() => setFeed(undefined)}
        >
          <Secret label="address" value={feed.url} />
        </ResultDialog>
      )}
    </>
  );
}

export function Feeds(): ReactNode {
  const [{ onCall }, personName, scheduleName] = [useClient(), usePersonName(), useNames("schedules")];
  const feeds = useQuery({ queryKey: ["feeds", "list"], queryFn: () => allOf("feeds", onCall.listFeeds) });
  const [revoking, setRevoking] = useState<CalendarFeed>();
  const revoke = useAction(onCall.revokeFeed, { success: "Feed revoked", invalidate: [["feeds"]] });
  function subjectOf({ of }: CalendarFeed): string | undefined {
    const [kind, id = ""] = of.split("/");
    return kind === "user" ? `Shifts of ${personName(id)}` : scheduleName(id);
  }
  const columns: Column<CalendarFeed>[] = [
    { header: "Shows", kind: "title", cell: subjectOf },
    { header: "Made", cell: ({ created_at }) => <Time value={created_at} /> },
    {
      header: "Actions",
      kind: "actions",
      cell: (feed) => (
        <Button variant="ghost" onClick={() => setRevoking(feed)}>
          Revoke…
        </Button>
      ),
    },
  ];
  return (
    <Card title="Calendar feeds" actions={<Subscribe create={() => onCall.createUserFeed("me")} />}>
      <Loaded query={feeds}>
        {(rows) =>
          rows.length > 0 ? (
            <Table label="Calendar feeds" rows={rows} rowKey={({ id }) => id} columns={columns} />
          ) : (
            <p className="muted">Subscribe to see your shifts in your own calendar program.</p>
          )
        }
      </Loaded>
      {revoking && (
        <Confirm
          title="Revoke this feed?"
          action="Revoke feed"
          danger
          onConfirm={() => revoke.submit(revoking.id)}
          onClose={() => setRevoking(undefined)}
        >
          Calendars that use its address stop updating.
        </Confirm>
      )}
    </Card>
  );
}
