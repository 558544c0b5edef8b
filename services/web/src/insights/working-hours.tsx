import { Clock } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useUrlFilters } from "../data/index.ts";
import { Button, Checkbox, FormDialog, inWords, TextField } from "../ui/index.ts";
import { useInsightsQuery } from "./filters.tsx";

const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

export function WorkingHours(): ReactNode {
  const filter = useUrlFilters(["working_days", "working_hours"]).set;
  const { working_days, working_hours } = useInsightsQuery().query;
  const [open, setOpen] = useState(false);
  const [start, end] = working_hours.split("-");
  const close = (): void => setOpen(false);
  function apply(text: (name: string) => string, data: FormData): void {
    if (!data.has("day")) throw new Error("Choose at least one working day");
    filter({ working_days: data.getAll("day").join(","), working_hours: `${text("start")}-${text("end")}` });
  }
  return (
    <>
      <Button icon={Clock} onClick={() => setOpen(true)}>
        Working hours
      </Button>
      {open && (
        <FormDialog
          title="Working hours"
          description="Pages at any other time count as out of hours."
          onClose={close}
          action="Apply"
          onSubmit={apply}
        >
          <div className="field-grid">
            <TextField label="Start" name="start" type="time" required defaultValue={start} />
            <TextField label="End" name="end" type="time" required defaultValue={end} />
          </div>
          <fieldset className="field-rows">
            <legend>Working days</legend>
            <div className="insights-days">
              {WEEKDAYS.map((day) => (
                <Checkbox
                  key={day}
                  label={inWords(day)}
                  name="day"
                  value={day}
                  defaultChecked={working_days.includes(day)}
                />
              ))}
            </div>
          </fieldset>
        </FormDialog>
      )}
    </>
  );
}
