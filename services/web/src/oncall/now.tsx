import { allOf, type OnCallWarning, type ScheduleOnCall } from "@incident-ledger/client";
import { useQuery } from "@tanstack/react-query";
import { CalendarClock, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { useStewardship } from "../data/index.ts";
import { useClient, useMe } from "../session/index.ts";
import { Badge, Button, Card, Empty, Loaded, Notice } from "../ui/index.ts";
import { MOMENT, spanText } from "./days.ts";
import { REFRESH_MS, usePersonName } from "./queries.ts";
import { ScheduleDialog } from "./schedule-dialog.tsx";

function Warning({ warning: { kind, user_id, start, end, message } }: { warning: OnCallWarning }): ReactNode {
  const [nameOf, me] = [usePersonName(), useMe()];
  if (kind === "gap") return <Notice tone="warning">Nobody is on call {spanText(start, end)}.</Notice>;
  return (
    <Notice tone="warning">
      {nameOf(user_id)} cannot be reached: {message.split("cannot be reached: ").at(-1)}.{" "}
      {user_id === me.id && <Link to="/oncall/contacts">Add a contact</Link>}
    </Notice>
  );
}

function OnDuty({ schedule, warnings }: { schedule: ScheduleOnCall; warnings: OnCallWarning[] }): ReactNode {
  const [nameOf, me] = [usePersonName(), useMe()];
  const calendar = (
    <Link to={`/oncall/schedules/${schedule.id}`} aria-label={`Calendar of ${schedule.name}`}>
      Calendar
    </Link>
  );
  return (
    <Card title={schedule.name} actions={calendar}>
      {schedule.on_call.length === 0 && <p className="muted">Nobody is on call now.</p>}
      {schedule.on_call.map(({ layer_id, user_id, end, override_id }, index) => (
        <div key={layer_id} className="row">
          <span className="avatar" aria-hidden>
            {[...nameOf(user_id)][0]}
          </span>
          <div className="grow">
            <strong>{nameOf(user_id)}</strong> {user_id === me.id && <span className="muted">(you)</span>}
            <p className="muted small">
              {override_id ? "Covering until" : "Until"} {MOMENT.format(new Date(end))}
            </p>
          </div>
          {index === 0 && <Badge tone="success">Gets the page</Badge>}
        </div>
      ))}
      {warnings.map((warning) => (
        <Warning key={warning.message} warning={warning} />
      ))}
    </Card>
  );
}

export function Now(): ReactNode {
  const { onCall } = useClient();
  const { anything } = useStewardship();
  const [creating, setCreating] = useState(false);
  const now = useQuery({
    queryKey: ["schedules", "now"],
    queryFn: () => Promise.all([allOf("schedules", onCall.now), onCall.warnings()]),
    refetchInterval: REFRESH_MS,
  });
  const create = anything && (
    <Button icon={Plus} onClick={() => setCreating(true)}>
      New schedule
    </Button>
  );
  return (
    <>
      <Loaded query={now}>
        {([schedules, { warnings }]) =>
          schedules.length === 0 ? (
            <Empty icon={CalendarClock} title="No schedules yet" action={create}>
              A schedule says whose turn it is to be paged. {!create && "An admin or a team's manager can make one."}
            </Empty>
          ) : (
            <>
              <div className="oncall-cards">
                {schedules.map((one) => (
                  <OnDuty key={one.id} schedule={one} warnings={warnings.filter((w) => w.schedule_id === one.id)} />
                ))}
              </div>
              <div>{create}</div>
            </>
          )
        }
      </Loaded>
      {creating && <ScheduleDialog onClose={() => setCreating(false)} />}
    </>
  );
}
