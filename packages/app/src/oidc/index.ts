export * from "./finish.ts";
export * from "./flow.ts";
export { OIDC_PATH } from "./provider.ts";
