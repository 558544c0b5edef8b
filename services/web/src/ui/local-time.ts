export const DAY_MS = 86_400_000;
export const VIEWER_ZONE: string = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** As a `datetime-local` field holds it, in the viewer's zone. Its first ten characters suit a `date` field. */
export function localTime(value: number | string): string {
  const date = new Date(value);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The instant that a `datetime-local` field means; undefined if it is empty or no time. */
export function instantOf(local: string): string | undefined {
  const date = new Date(local);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

/** From the start of one `date` field's day to the end of another's. The API would read a bare date in UTC. */
export function periodOf(from: string | undefined, to: string | undefined): { from?: string; to?: string } {
  return { from: instantOf(`${from}T00:00`), to: instantOf(`${to}T23:59:59.999`) };
}
