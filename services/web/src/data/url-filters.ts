import { useSearchParams } from "react-router";

type Values<Name extends string> = Partial<Record<Name, string>>;

export interface UrlFilters<Name extends string> {
  values: Values<Name>;
  isFiltered: boolean;
  /** An empty value takes its filter away. */
  set(changes: Values<Name>): void;
  clear(): void;
}

/** Filters that live in the address, so that a view can be reloaded and shared. */
export function useUrlFilters<Name extends string>(names: readonly Name[]): UrlFilters<Name> {
  const [params, setParams] = useSearchParams();
  const given = names.filter((name) => params.get(name));
  function set(changes: object): void {
    // `params` is that of the last render, and would undo a change made just before this one.
    const all = { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes };
    const kept = Object.entries(all).filter(([, value]) => value);
    setParams(kept, { replace: true, preventScrollReset: true });
  }
  return {
    values: Object.fromEntries(given.map((name) => [name, params.get(name)])) as Values<Name>,
    isFiltered: given.length > 0,
    set,
    clear: () => set(Object.fromEntries(names.map((name) => [name, ""]))),
  };
}
