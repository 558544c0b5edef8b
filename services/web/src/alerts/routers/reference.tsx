import type { ReactNode } from "react";
import { Facts, Fold } from "../../ui/index.ts";

export function Reference(): ReactNode {
  return (
    <Fold title="How to write rules">
      <p>
        A rule's <code>match</code> tests paths such as <code>alert.title</code>, <code>alert.urgency</code>,{" "}
        <code>alert.labels.env</code> or, for the payload, <code>log.data.host</code>. Give a value, or an operator such
        as <code>{"{ $in: [high, critical] }"}</code> or <code>{'{ $regex: "^backup" }'}</code>. Each of its{" "}
        <code>actions</code> has a <code>type</code>:
      </p>
      <Facts
        facts={{
          assign: (
            <>
              Pages a <code>receiver</code>, after an optional <code>delay</code>.
            </>
          ),
          aggregate: (
            <>
              Alerts with the same values of <code>by</code> share an incident for a <code>timeout</code>.
            </>
          ),
          ignore: "Suppresses the alert.",
          incident: (
            <>
              Sets the incident's <code>severity</code> and its banner, <code>message</code>.
            </>
          ),
          setval: (
            <>
              Replaces the title, description, tags or urgency from a <code>map</code>.
            </>
          ),
          stakeholder: (
            <>
              Mails the stakeholder lists in <code>ids</code>.
            </>
          ),
        }}
      />
    </Fold>
  );
}
