import { useRef } from "react";

/** Sends the same input under the same idempotency key until it has worked, so trying again never records it twice. */
export function useOnce<Input, Result>(
  send: (input: Input, key: string) => Promise<Result>,
): (input: Input) => Promise<Result> {
  const attempt = useRef<{ text: string; key: string }>(undefined);
  return async (input) => {
    const text = JSON.stringify(input);
    if (attempt.current?.text !== text)
      attempt.current = { text, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
    const result = await send(input, attempt.current.key);
    attempt.current = undefined;
    return result;
  };
}
