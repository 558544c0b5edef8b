export { type EmbeddedPostgres, type EmbeddedPostgresOptions, startEmbeddedPostgres } from "./start.ts";
export { visitEmbeddedPostgres } from "./visit.ts";
