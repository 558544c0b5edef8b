import type { ReactNode } from "react";
import { type Scope, useMe } from "../session/index.ts";
import { Checkbox, Fold } from "../ui/index.ts";

const CLEARANCES: Partial<Record<Scope, string>> = {
  "incidents.globalAccess": "Private incidents",
  restricted_access: "Restricted events",
  confidential_access: "Confidential events",
  pii_access: "Personal data",
  phi_access: "Health data",
  financial_access: "Financial data",
  legal_hold_access: "Data under legal hold",
};

const nameOf = (scope: Scope): string => CLEARANCES[scope] ?? scope;

export function clearanceInWords(clearance: readonly Scope[]): string | null {
  return clearance.map(nameOf).join(", ") || null;
}

/** Whoever saves a hook or an integration, or rotates its secret, must hold all of its clearance. */
export function useHolds(clearance: readonly Scope[]): boolean {
  const { scopes } = useMe();
  return clearance.every((scope) => scopes.includes(scope));
}

export function ClearanceFields({
  value,
  onChange,
}: {
  value: Scope[];
  onChange: (value: Scope[]) => void;
}): ReactNode {
  const offered = [...new Set([...useMe().scopes.filter((scope) => scope in CLEARANCES), ...value])];
  if (offered.length === 0) return null;
  return (
    <Fold
      title="Clearance"
      hint="Without any, private things stay here and classified data is redacted"
      startOpen={value.length > 0}
    >
      <div>
        {offered.map((scope) => (
          <Checkbox
            key={scope}
            label={nameOf(scope)}
            checked={value.includes(scope)}
            onChange={(checked) => onChange(checked ? [...value, scope] : value.filter((other) => other !== scope))}
          />
        ))}
      </div>
    </Fold>
  );
}
