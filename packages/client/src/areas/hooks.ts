import type { Page, PageQuery } from "../pages.ts";
import { path } from "../request.ts";
import type { Delivery, DeliveryDetail, EventName, Hook, HookHandler, HookTest, RotatedSecret } from "../shapes.ts";
import type { Transport } from "../transport.ts";
import { type SettingsApi, settings } from "./settings.ts";

export interface HooksApi extends SettingsApi<"hooks", Hook> {
  handlers(): Promise<Page<"handlers", HookHandler>>;
  events(): Promise<Page<"events", EventName>>;
  /** An endpoint that fails is a result, not an error. */
  test(idOrName: string): Promise<HookTest>;
  deliveries(
    idOrName: string,
    query?: PageQuery & { status?: Delivery["status"] },
  ): Promise<Page<"deliveries", Delivery>>;
  delivery(idOrName: string, deliveryId: string): Promise<DeliveryDetail>;
  retry(idOrName: string, deliveryId: string): Promise<Delivery>;
  replay(idOrName: string, period: { from: string; to?: string }): Promise<{ deliveries: number }>;
  /** Without a grace period, the old secret ends at once. */
  rotateSecret(idOrName: string, grace?: string): Promise<RotatedSecret>;
}

export function hooks(transport: Transport): HooksApi {
  return {
    ...settings(transport)<Hook, "hooks">({ path: "/hooks", plural: "hooks" }),
    handlers: () => transport.json({ method: "GET", path: "/hooks/handlers" }),
    events: () => transport.json({ method: "GET", path: "/hooks/events" }),
    test: (id) => transport.json({ method: "POST", path: path`/hooks/${id}/test` }),
    deliveries: (id, query) => transport.json({ method: "GET", path: path`/hooks/${id}/deliveries`, query }),
    delivery: (id, delivery) => transport.json({ method: "GET", path: path`/hooks/${id}/deliveries/${delivery}` }),
    retry: (id, delivery) => transport.json({ method: "POST", path: path`/hooks/${id}/deliveries/${delivery}/retry` }),
    replay: (id, body) => transport.json({ method: "POST", path: path`/hooks/${id}/replay`, body }),
    rotateSecret: (id, grace) =>
      transport.json({ method: "POST", path: path`/hooks/${id}/rotate-secret`, body: { grace } }),
  };
}
