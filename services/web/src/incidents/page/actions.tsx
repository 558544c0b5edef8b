import type { Incident } from "@incident-ledger/client";
import { Check, ChevronDown, Download, Eraser, Mail, Pencil, Trash2, Workflow } from "lucide-react";
import { type ComponentType, type ReactNode, useState } from "react";
import { useAction } from "../../data/index.ts";
import { useCan, useClient } from "../../session/index.ts";
import { Button, Menu, MenuItem } from "../../ui/index.ts";
import { isFinal } from "../vocabulary.ts";
import { EditDialog } from "./edit-dialog.tsx";
import { ExportDialog } from "./export-dialog.tsx";
import { MoveDialog } from "./move-dialog.tsx";
import { MOVES, type Move } from "./moves.ts";
import { usePaging } from "./paging.ts";
import { DeleteDialog, EraseIncidentDialog, InformDialog, type TaskProps, WorkflowDialog } from "./task-dialogs.tsx";

export function Actions({ incident }: { incident: Incident }): ReactNode {
  const { id, status } = incident;
  const client = useClient();
  const mayRespond = useCan("incidents.respond");
  const { pagedMe, mayReject } = usePaging(id);
  const [move, setMove] = useState<Move>();
  const [task, setTask] = useState<{ Dialog: ComponentType<TaskProps> }>();
  const acknowledge = useAction(() => client.incidents.act(id, "acknowledge"), {
    success: `${id} acknowledged`,
    invalidate: [["incidents"]],
  });

  const moves = Object.values<Move>(MOVES).filter(
    (one) => one.from.includes(status) && (one === MOVES.reject ? mayReject : mayRespond),
  );
  const preferred: Move[] = [MOVES.resolve, MOVES.close, MOVES.reject];
  const leading = preferred.find((one) => moves.includes(one));
  const others = moves.filter((one) => one !== leading);
  const mayChange = mayRespond && !isFinal(incident);
  const tasks = [
    { label: "Edit details", icon: Pencil, Dialog: EditDialog, allowed: mayChange },
    { label: "Run a workflow", icon: Workflow, Dialog: WorkflowDialog, allowed: mayChange },
    { label: "Inform stakeholders", icon: Mail, Dialog: InformDialog, allowed: mayChange },
    { label: "Export timeline", icon: Download, Dialog: ExportDialog, allowed: useCan("timeline.exporter") },
    {
      label: "Erase classified data",
      icon: Eraser,
      Dialog: EraseIncidentDialog,
      allowed: useCan("data.erase"),
      danger: true,
    },
    { label: "Delete incident", icon: Trash2, Dialog: DeleteDialog, allowed: useCan("settings.manage"), danger: true },
  ].filter(({ allowed }) => allowed);

  return (
    <div className="incident-actions">
      {status === "triggered" && (mayRespond || pagedMe) && (
        <Button
          variant="primary"
          className="acknowledge"
          icon={Check}
          busy={acknowledge.pending}
          onClick={() => acknowledge.run()}
        >
          Acknowledge
        </Button>
      )}
      {leading && (
        <Button
          variant={status === "acknowledged" || status === "mitigated" ? "primary" : "secondary"}
          icon={leading.icon}
          onClick={() => setMove(leading)}
        >
          {leading.label}
        </Button>
      )}
      {others.length + tasks.length > 0 && (
        <Menu
          label="Actions"
          trigger={
            <>
              Actions
              <ChevronDown />
            </>
          }
        >
          {others.map((one) => (
            <MenuItem key={one.label} icon={one.icon} onSelect={() => setMove(one)}>
              {one.label}
            </MenuItem>
          ))}
          {others.length > 0 && tasks.length > 0 && <hr />}
          {tasks.map((one) => (
            <MenuItem key={one.label} icon={one.icon} danger={one.danger} onSelect={() => setTask(one)}>
              {one.label}
            </MenuItem>
          ))}
        </Menu>
      )}
      {move && <MoveDialog id={id} move={move} onClose={() => setMove(undefined)} />}
      {task && <task.Dialog incident={incident} onClose={() => setTask(undefined)} />}
    </div>
  );
}
