import { type QueryKey, useQueryClient } from "@tanstack/react-query";
import { useEffect, useEffectEvent } from "react";

/** Reloads what the event stream says nothing of, such as logs, while the tab is in view. */
export function usePoll(queryKey: QueryKey, everyMs = 5000): void {
  const cache = useQueryClient();
  const reload = useEffectEvent(() => {
    // A change under way may be the deletion of what is polled.
    if (!document.hidden && cache.isMutating() === 0)
      void cache.invalidateQueries({ queryKey }, { cancelRefetch: false });
  });
  useEffect(() => {
    const timer = setInterval(() => reload(), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
}
