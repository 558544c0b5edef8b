/** The other side's words, fit for a column and a terminal. */
export function printable(text: string): string {
  return text
    .slice(0, 500)
    .toWellFormed()
    .replace(/\p{Cc}/gu, " ");
}
