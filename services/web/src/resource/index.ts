export * from "./changes.ts";
export * from "./deletion.tsx";
export * from "./editing.tsx";
export * from "./list.tsx";
export * from "./resource.ts";
