import { isPair, isScalar, parseAllDocuments, visit } from "yaml";

/** Replaces texts in YAML, each known by the key that it stands under. Comments and layout stay as they are. */
export function rewriteTexts(yaml: string, replace: (key: string, text: string) => string | undefined): string {
  let [result, copied] = ["", 0];
  for (const document of parseAllDocuments(yaml.replace(/\r(?!\n)/g, "\n"), { uniqueKeys: false })) {
    visit(document, {
      Scalar(place, { value, range }, ancestors) {
        const key = ancestors.findLast(isPair)?.key;
        if (place === "key" || typeof value !== "string" || !range || !isScalar(key)) return;
        const text = replace(String(key.value), value) ?? value;
        if (text === value) return;
        const [start, end] = range;
        result += yaml.slice(copied, start) + JSON.stringify(text);
        copied = start + yaml.slice(start, end).trimEnd().length;
      },
    });
  }
  return result + yaml.slice(copied);
}
