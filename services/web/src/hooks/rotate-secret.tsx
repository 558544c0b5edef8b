import type { RotatedSecret } from "@incident-ledger/client";
import { type ReactNode, useState } from "react";
import { FormDialog, ResultDialog, Secret, Select, Time } from "../ui/index.ts";

const GRACES = [
  { value: "1h", label: "For an hour" },
  { value: "24h", label: "For a day" },
  { value: "7d", label: "For a week" },
  { value: "30d", label: "For 30 days" },
  { value: "", label: "No longer: end it now" },
];

interface Props {
  rotate: (grace?: string) => Promise<RotatedSecret>;
  onClose: () => void;
}

export function RotateSecret({ rotate, onClose }: Props): ReactNode {
  const [rotated, setRotated] = useState<RotatedSecret>();
  if (!rotated)
    return (
      <FormDialog
        title="Rotate the secret"
        onClose={onClose}
        action="Rotate secret"
        onSubmit={(text) => rotate(text("grace") || undefined)}
        onDone={setRotated}
      >
        <Select
          label="Keep the old secret"
          name="grace"
          options={GRACES}
          defaultValue="24h"
          hint="Both work meanwhile, which gives you time to update the other side."
        />
      </FormDialog>
    );
  const until = rotated.previous_secret_expires_at;
  return (
    <ResultDialog title="The new secret" onClose={onClose}>
      <Secret label="secret" value={rotated.secret} />
      <p>
        {until ? (
          <>
            The old secret works until <Time value={until} format="absolute" />.
          </>
        ) : (
          "The old secret has ended."
        )}
      </p>
    </ResultDialog>
  );
}
