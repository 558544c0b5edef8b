import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { IconButton } from "./button.tsx";

export interface DialogProps {
  title: string;
  description?: ReactNode;
  /** Without it, the dialog cannot be dismissed. */
  onClose?: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. A click beside it does not close it, since that would lose typed text. */
export function Dialog({ title, description, onClose, wide, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    const first = element?.querySelector<HTMLInputElement>("input:not([readonly]), textarea, select");
    // A phone's keyboard would cover the buttons, for a field that most people leave empty.
    if (first?.required || !matchMedia("(pointer: coarse)").matches) first?.focus();
    return () => element?.close();
  }, []);

  return createPortal(
    <dialog
      ref={dialog}
      className={wide ? "dialog wide" : "dialog"}
      aria-labelledby={id}
      onClose={({ target, currentTarget }) => {
        if (target !== currentTarget || currentTarget.open) return;
        if (onClose) onClose();
        else currentTarget.showModal();
      }}
    >
      <header>
        <div>
          <h2 id={id}>{title}</h2>
          {description && <p className="muted">{description}</p>}
        </div>
        {onClose && <IconButton icon={X} label="Close" onClick={onClose} />}
      </header>
      {children}
    </dialog>,
    document.body,
  );
}
