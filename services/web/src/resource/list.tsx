import type { Named, Page, PageQuery } from "@incident-ledger/client";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { PagedList, usePaged } from "../data/index.ts";
import { useClient } from "../session/index.ts";
import { type Column, Empty, LinkButton, PageHeader, Table } from "../ui/index.ts";
import type { Resource } from "./resource.ts";

interface Props<Value extends Named> {
  resource: Resource<Value>;
  /** Beside the name. */
  columns: Column<Value>[];
  /** Under the name; by default the description. */
  summaryOf?: (value: Value) => string;
  /** What to do while there are none. */
  advice: string;
  mayCreate?: boolean;
  back?: { to: string; label: string };
  tabs?: ReactNode;
}

export function ResourceList<Value extends Named>(props: Props<Value>): ReactNode {
  const { resource, columns, summaryOf, advice, mayCreate = true, back, tabs } = props;
  const { address, key, title, description, icon, noun, plural } = resource;
  const read = resource.api(useClient()).list as (query: PageQuery) => Promise<Page<string, Value>>;
  const list = usePaged([key, "list"], plural, read);
  const name: Column<Value & { description?: string | null }> = {
    header: "Name",
    kind: "title",
    cell: (value) => (
      <>
        <Link to={`${address}/${value.id}`}>{value.name}</Link>
        <span className="hint summary-lines">{summaryOf ? summaryOf(value) : value.description}</span>
      </>
    ),
  };
  const create = mayCreate && (
    <LinkButton variant="primary" icon={Plus} to={`${address}/new`}>
      New {noun}
    </LinkButton>
  );
  const empty = (
    <Empty icon={icon} title={`No ${title.toLowerCase()} yet`}>
      {advice}
    </Empty>
  );
  return (
    <>
      <PageHeader title={title} description={description} back={back} actions={create} />
      {tabs}
      <PagedList list={list} empty={empty}>
        {(rows) => <Table label={title} rows={rows} rowKey={({ id }) => id} columns={[name, ...columns]} />}
      </PagedList>
    </>
  );
}
