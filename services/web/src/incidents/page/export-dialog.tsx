import type { ExportFormat } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { useClient } from "../../session/index.ts";
import { Checkbox, FormDialog, Select, saveFile, VIEWER_ZONE } from "../../ui/index.ts";
import type { TaskProps } from "./task-dialogs.tsx";

const FORMATS: Record<ExportFormat, { label: string; extension: string }> = {
  md: { label: "Markdown report", extension: "md" },
  csv: { label: "CSV, for a spreadsheet", extension: "csv" },
  json: { label: "JSON", extension: "json" },
  cloudevents: { label: "CloudEvents batch", extension: "cloudevents.json" },
};
const OPTIONS = Object.entries(FORMATS).map(([value, { label }]) => ({ value, label }));

export function ExportDialog({ incident: { id }, onClose }: TaskProps): ReactNode {
  const client = useClient();
  const [sign, setSign] = useState(false);

  /** Nothing is saved until all has arrived, so a file that was cut short never looks whole. */
  async function download(format: ExportFormat): Promise<void> {
    const file = await client.exports.download(id, { format, sign, tz: format === "md" ? VIEWER_ZONE : undefined });
    const parts: BlobPart[] = [];
    for await (const chunk of file.body) parts.push(new Uint8Array(chunk));
    const signature = sign && (await file.signature());
    const name = `${id}.${FORMATS[format].extension}`;
    saveFile(name, parts);
    if (signature) saveFile(`${name}.sig`, [signature]);
  }

  return (
    <FormDialog
      title="Export the timeline"
      description="Every event that you may see, with the same redactions."
      action="Download"
      onSubmit={(text) => download(text("format") as ExportFormat)}
      onClose={onClose}
    >
      <Select label="Format" name="format" options={OPTIONS} />
      <Checkbox
        label="Sign it"
        hint={
          <>
            Also saves a .sig file, which <code>incidents timeline verify</code> checks offline.
          </>
        }
        checked={sign}
        onChange={setSign}
      />
    </FormDialog>
  );
}
