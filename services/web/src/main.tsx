import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/editors.css";
import "./styles/surfaces.css";
import "./styles/shell.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { RouterProvider } from "react-router/dom";
import { loadSession } from "./session/store.ts";
import { router } from "./shell/router.tsx";
import { applySavedTheme } from "./shell/theme.ts";
import { ErrorState, Toasts } from "./ui/index.ts";

applySavedTheme();
const root = createRoot(document.getElementById("root") as HTMLElement);
loadSession().then(
  () =>
    root.render(
      <StrictMode>
        <RouterProvider router={router} />
        <Toasts />
      </StrictMode>,
    ),
  () => root.render(<ErrorState error={new Error("Allow this site to store data in your browser, then reload.")} />),
);
