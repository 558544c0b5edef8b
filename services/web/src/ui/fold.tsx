import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";

/** A field that the server refused must not stay out of sight. */
function revealRefused(details: HTMLDetailsElement): () => void {
  const observer = new MutationObserver(() => {
    const field = details.querySelector<HTMLElement>("[aria-invalid=true]");
    if (!field || details.open) return;
    details.open = true;
    field.focus();
  });
  observer.observe(details, { subtree: true, attributeFilter: ["aria-invalid"] });
  return () => observer.disconnect();
}

interface Props {
  title: string;
  hint?: string;
  startOpen?: boolean;
  children: ReactNode;
}

/** The part of a form that most people can skip. */
export function Fold({ title, hint, startOpen, children }: Props): ReactNode {
  const [open] = useState(startOpen);
  return (
    <details
      ref={revealRefused}
      className="fold"
      open={open}
      onInvalidCapture={({ currentTarget }) => currentTarget.toggleAttribute("open", true)}
    >
      <summary>
        <ChevronRight />
        <span>
          {title}
          {hint && <span className="hint">{hint}</span>}
        </span>
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}
