import type { Retrospective } from "@incident-ledger/client";
import { Download, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "../../data/index.ts";
import { useCan, useClient } from "../../session/index.ts";
import { Button, Card, Confirm, Menu, MenuItem, Notice, saveFile, Time, VIEWER_ZONE } from "../../ui/index.ts";
import { keyOf } from "../page/queries.ts";
import { ActionItems } from "./action-items.tsx";
import { Figures, KeyEvents } from "./facts.tsx";
import { SECTIONS, Section } from "./section.tsx";

export function Report({ retrospective, isMine }: { retrospective: Retrospective; isMine: boolean }): ReactNode {
  const { incident_id: id, version, published_at } = retrospective;
  const { retrospectives } = useClient();
  const [asked, setAsked] = useState<"publish" | "delete">();
  const isRedacted = retrospective["im.redaction_applied"];
  const mayEdit = useCan("incidents.respond") && !isRedacted;
  const mayDelete = useCan("settings.manage") || (isMine && mayEdit);
  const mayExport = useCan("timeline.exporter");
  const publish = useAction(() => retrospectives.publish(id, version), {
    success: "Retrospective published",
    invalidate: [keyOf(id)],
  });
  const remove = useAction(() => retrospectives.delete(id, version), {
    success: "Retrospective deleted",
    invalidate: [keyOf(id, "latest")],
  });
  const download = useAction(async () =>
    saveFile(`${id}-retrospective.md`, [await retrospectives.markdown(id, { tz: VIEWER_ZONE })]),
  );
  const close = (): void => setAsked(undefined);
  return (
    <>
      <Card
        title="Retrospective"
        description={
          published_at ? (
            <>
              Published <Time value={published_at} />
            </>
          ) : (
            <>
              Draft, edited <Time value={retrospective.updated_at} />
            </>
          )
        }
        actions={
          <>
            {mayEdit && !published_at && <Button onClick={() => setAsked("publish")}>Publish</Button>}
            {(mayExport || mayDelete) && (
              <Menu label="Options for the retrospective">
                {mayExport && (
                  <MenuItem icon={Download} onSelect={() => download.run()}>
                    Download as Markdown
                  </MenuItem>
                )}
                {mayDelete && (
                  <MenuItem icon={Trash2} danger onSelect={() => setAsked("delete")}>
                    Delete retrospective
                  </MenuItem>
                )}
              </Menu>
            )}
          </>
        }
      >
        {isRedacted && (
          <Notice tone="warning">This retrospective is classified, and parts of it are withheld from you.</Notice>
        )}
        {retrospective.erased && <Notice tone="warning">Some of what was written has been erased.</Notice>}
        <Figures retrospective={retrospective} />
        {SECTIONS.map((section) => (
          <Section key={section.name} {...section} retrospective={retrospective} mayEdit={mayEdit} />
        ))}
      </Card>
      <ActionItems retrospective={retrospective} mayEdit={mayEdit} />
      <KeyEvents retrospective={retrospective} />
      {asked === "publish" && (
        <Confirm title="Publish the retrospective?" action="Publish" onConfirm={() => publish.submit()} onClose={close}>
          Hooks that listen for it get its text. You can still edit it afterwards.
        </Confirm>
      )}
      {asked === "delete" && (
        <Confirm
          danger
          title="Delete the retrospective?"
          action="Delete"
          onConfirm={() => remove.submit()}
          onClose={close}
        >
          Its text and action items go, and a new one can be drafted. The timeline keeps its events.
        </Confirm>
      )}
    </>
  );
}
