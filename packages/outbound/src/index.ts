export * from "./address-guard.ts";
export { type HttpAnswer, HttpFailure, type HttpRequest } from "./exchange.ts";
export * from "./http.ts";
export * from "./mail.ts";
export * from "./retry-after.ts";
export * from "./twilio.ts";
