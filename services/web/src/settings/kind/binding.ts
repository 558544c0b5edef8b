/** A part of a draft, ready to spread on a control. `name` is its path as the API writes it in an error. */
export interface Binding<Value> {
  name: string;
  value: Value;
  onChange: (value: Value) => void;
}

function pathTo(parent: string, key: string | number): string {
  return parent ? `${parent}.${key}` : String(key);
}

export function part<Whole extends object, Key extends keyof Whole & string>(
  { name, value, onChange }: Binding<Whole>,
  key: Key,
): Binding<Whole[Key]> {
  return { name: pathTo(name, key), value: value[key], onChange: (next) => onChange({ ...value, [key]: next }) };
}

export function item<Item>({ name, value, onChange }: Binding<Item[]>, index: number): Binding<Item> {
  return {
    name: pathTo(name, index),
    value: value[index] as Item,
    onChange: (next) => onChange(value.map((old, at) => (at === index ? next : old))),
  };
}

/** An empty control stands for null. */
export function nullable({ name, value, onChange }: Binding<string | null>): Binding<string> {
  return { name, value: value ?? "", onChange: (text) => onChange(text || null) };
}

/** An empty control leaves the field out. */
export function optional<Text extends string>({ name, value, onChange }: Binding<Text | undefined>): Binding<string> {
  return { name, value: value ?? "", onChange: (text) => onChange((text as Text) || undefined) };
}

export function checked({ value, ...rest }: Binding<boolean>): Omit<Binding<boolean>, "value"> & { checked: boolean } {
  return { ...rest, checked: value };
}
