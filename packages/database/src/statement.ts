import { hash } from "node:crypto";
import { CompiledQuery, type QueryExecutorProvider } from "kysely";
import type pg from "pg";

const names = new Map<string, string>();

/** The pool asks, since Kysely has no way to name a statement. */
export function nameOfStatement(text: string): string | undefined {
  return names.get(text);
}

/**
 * A statement that each connection parses once. Make one only at a module's top level, and only where one plan suits
 * every value and every size of table: the server may keep its plan too.
 */
export class Statement<Row = never> {
  readonly #name: string;
  readonly #text: string;

  constructor(text: string) {
    this.#name = hash("sha256", text).slice(0, 32);
    this.#text = text;
    names.set(text, this.#name);
  }

  async run(database: QueryExecutorProvider, ...values: unknown[]): Promise<Row[]> {
    return (await database.getExecutor().executeQuery<Row>(CompiledQuery.raw(this.#text, values))).rows;
  }

  /** For a connection that is used without Kysely. */
  query(values: unknown[]): pg.QueryConfig {
    return { name: this.#name, text: this.#text, values };
  }
}
