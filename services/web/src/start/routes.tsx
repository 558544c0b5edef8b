import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Route, Routes } from "react-router";
import { Contacts } from "../oncall/contacts.tsx";
import { useContacts } from "../oncall/queries.ts";
import { RequireScope } from "../session/index.ts";
import { LinkButton, Loaded, NotFound, Notice, PageHeader } from "../ui/index.ts";
import { AlertStep, SourceStep } from "./first-alert.tsx";
import { type Progress, useProgress } from "./progress.ts";
import "./start.css";

function PageStep({ page, failure }: Progress): ReactNode {
  if (page) {
    return (
      <>
        <Notice tone="success">{page.title}. Acknowledge the incident to stop the paging.</Notice>
        <div className="row">
          <LinkButton to={`/incidents/${page.incident_id}`}>Open {page.incident_id}</LinkButton>
          <LinkButton to="/oncall">Set up a schedule</LinkButton>
        </div>
      </>
    );
  }
  if (failure)
    return <Notice tone="warning">{failure.title}. Test your contact to see why, then send another alert.</Notice>;
  return <p className="muted">Within seconds of an alert, the default policy pages the organisation's owners.</p>;
}

function Steps({ progress, hasContact }: { progress: Progress; hasContact: boolean }): ReactNode {
  const { sources, alert, page } = progress;
  const [url, setUrl] = useState<string>();
  const steps = [
    { title: "Say how to reach you", done: hasContact, body: <Contacts /> },
    {
      title: "Connect a monitor",
      done: sources.length > 0,
      body: <SourceStep sources={sources} url={url} onMade={setUrl} />,
    },
    {
      title: "Send an alert",
      done: Boolean(alert),
      body:
        alert && page ? (
          <p className="muted">The latest is “{alert.title}”.</p>
        ) : (
          <AlertStep sources={sources} url={url} />
        ),
    },
    { title: "Get paged", done: Boolean(page), body: <PageStep {...progress} /> },
  ];
  return (
    <>
      <p role="status" className="muted">
        {steps.filter(({ done }) => done).length} of {steps.length} done
      </p>
      <ol className="plain-list start-steps stack">
        {steps.map(({ title, done, body }, index) => (
          <li key={title} className="card stack">
            <h2 className="row">
              <span className={`avatar tone-${done ? "success" : "neutral"}`}>
                {done ? <Check role="img" aria-label="Done:" /> : index + 1}
              </span>
              {title}
            </h2>
            {body}
          </li>
        ))}
      </ol>
    </>
  );
}

function Checklist(): ReactNode {
  const [progress, contacts] = [useProgress(), useContacts()];
  return (
    <>
      <PageHeader title="Get started" description="Four steps to your first page." />
      <Loaded query={progress}>
        {(loaded) => <Steps progress={loaded} hasContact={Boolean(contacts.data?.length)} />}
      </Loaded>
    </>
  );
}

export default function StartRoutes(): ReactNode {
  return (
    <Routes>
      <Route
        index
        element={
          <RequireScope scope="settings.manage">
            <Checklist />
          </RequireScope>
        }
      />
      <Route path="*" element={<NotFound />} />
    </Routes>
  );
}
