import type { Named, Settings } from "@incident-ledger/domain";
import type { JsonObject } from "@incident-ledger/events";
import type { z } from "zod";
import type { Context, SettingType } from "../settings/setting-type.ts";

/** A kind of setting as a section of the file. Most need only `{ type }`. */
export interface ConfigKind<Whole extends Named = Named> {
  type: SettingType;
  /** What the server sets, as other entries should see it until it has been worked out anew. */
  blank?: JsonObject;
  /** Fields whose schema depends on the rest of the entry. */
  shapeOf?(given: JsonObject): z.ZodRawShape;
  /** Fields as the file has them, where they hold names that the schema does not call references. */
  byName?(settings: Settings, value: Whole): JsonObject;
  /** Secrets inside a longer text. Any other field that `present` masks is a secret as a whole. */
  secretsWithin?(value: Whole): { field: string; secret: string }[];
  /** Why the stored secrets must not go on to this entry, if they must not. */
  whyNotKeep?(before: Whole, given: JsonObject): string | undefined;
  part?: Part<Whole>;
}

/** A field of an entry that lives outside the settings stream. Where the file leaves it out, it stays as it is. */
export interface Part<Whole extends Named = Named> {
  field: string;
  schema: z.ZodType;
  read(context: Context, value: Whole): Promise<unknown>;
  /** Checks, writes nothing, and gives what `read` would give afterwards. */
  rehearse(context: Context, value: Whole, given: unknown): Promise<unknown>;
  write(context: Context, value: Whole, given: unknown): Promise<void>;
}
