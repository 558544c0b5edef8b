import type { StatusPage, StatusPageFields } from "@incident-ledger/client";
import { Globe } from "lucide-react";
import type { ReactNode } from "react";
import { Picker, useAction } from "../../data/index.ts";
import { useCan, useClient } from "../../session/index.ts";
import { Button, Card, Checkbox, Copyable, Facts, StatusBadge, TextField } from "../../ui/index.ts";
import { checked, part } from "../kind/binding.ts";
import type { Kind } from "../kind/kind.ts";
import { OrderedRows } from "../kind/ordered-rows.tsx";
import { Names } from "../kind/parts.tsx";

function Publication({ value: { id, url, published, components } }: { value: StatusPage }): ReactNode {
  const { statusPages } = useClient();
  const toggle = useAction(() => statusPages.update(id, { published: !published }), {
    success: (page) => (page.published ? "Status page published" : "Status page unpublished"),
    invalidate: [["status-pages"]],
  });
  const button = useCan("settings.manage") && (
    <Button busy={toggle.pending} onClick={() => toggle.run()}>
      {published ? "Unpublish" : "Publish"}
    </Button>
  );
  const shown = components.map(({ name, service_id }) => [name, <Names key={name} kind="services" ids={service_id} />]);
  return (
    <>
      <Card
        title="Public address"
        description={published ? "Anyone can read it, without a login." : "Nobody can read it until it is published."}
        actions={button}
      >
        <Copyable label="address" value={url} />
      </Card>
      <Card title="Components" description="What customers see, and the service behind each.">
        {shown.length > 0 ? <Facts facts={Object.fromEntries(shown)} /> : <p>None yet, so no incident can show.</p>}
      </Card>
    </>
  );
}

export const STATUS_PAGES: Kind<StatusPage, Required<StatusPageFields>> = {
  path: "status-pages",
  title: "Status pages",
  noun: "status page",
  description: "Tell customers how your services are doing.",
  icon: Globe,
  plural: "status_pages",
  api: (client) => client.statusPages,
  onDeletion: "Its address stops working, and anyone on this server may take it.",
  columns: [
    {
      header: "State",
      cell: ({ published }) => (
        <StatusBadge status={published ? "published" : "draft"} tone={published ? "success" : "neutral"} />
      ),
    },
    {
      header: "Address",
      cell: ({ slug, url, published }) =>
        published ? (
          <a href={url} target="_blank" rel="noreferrer">
            /status/{slug}
          </a>
        ) : (
          `/status/${slug}`
        ),
    },
    { header: "Components", cell: ({ components }) => components.length },
  ],
  draftOf: (page) => page ?? { name: "", slug: "", published: false, components: [] },
  Fields: ({ form }) => (
    <>
      <TextField
        label="Slug"
        hint={`Lower-case letters, digits and hyphens. The page will be at /status/${form.value.slug || "…"}`}
        autoCapitalize="none"
        autoComplete="off"
        required
        {...part(form, "slug")}
      />
      <OrderedRows
        label="Components"
        hint="Customers see these names, never those of your services."
        noun="component"
        blank={{ name: "", service_id: "" }}
        most={200}
        {...part(form, "components")}
      >
        {(component) => (
          <div className="columns">
            <TextField label="Public name" autoComplete="off" required {...part(component, "name")} />
            <Picker kind="services" label="Service" required {...part(component, "service_id")} />
          </div>
        )}
      </OrderedRows>
      <Checkbox label="Published" hint="Anyone can read it, without a login." {...checked(part(form, "published"))} />
    </>
  ),
  Details: Publication,
};
