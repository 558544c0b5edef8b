import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import express, { Router } from "express";

/** The first segments of the console's paths. Any other path is the API's, and a mistyped one must get its 404. */
const SECTIONS = [
  "incidents",
  "start",
  "oncall",
  "alerts",
  "hooks",
  "insights",
  "settings",
  "login",
  "register",
  "invitation",
  "forgot-password",
  "reset-password",
];
const SCREENS = new RegExp(`^/(?:(?:${SECTIONS.join("|")})(?:/.*)?)?$`);

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join("; ");

/** The web console, which the build puts beside the bundle. Where it is not built, `/` leads to `/docs`. */
export function webConsole(folder: string = join(import.meta.dirname, "console")): Router {
  const root = resolve(folder);
  const router = Router();
  if (!existsSync(join(root, "index.html"))) return router.get("/", (_, response) => response.redirect("/docs"));

  const assets = { immutable: true, maxAge: "1y", index: false, redirect: false, acceptRanges: false };
  router.use("/assets", express.static(join(root, "assets"), assets));
  router.get("/icon.svg", (_, response) => response.sendFile("icon.svg", { root, maxAge: "1d", acceptRanges: false }));
  router.get(SCREENS, (_, response) => {
    response.set({ "content-security-policy": POLICY, "cache-control": "no-cache" });
    // npm gives every file of every release the same date, so the date cannot tell an old page from a new one.
    response.sendFile("index.html", { root, acceptRanges: false, etag: false, lastModified: false });
  });
  return router;
}
