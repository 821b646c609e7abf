import { useCallback, useEffect, useState } from "react";
import { api } from "./api.ts";

/** Loads a route's JSON. While `reload` runs, the earlier data stays. */
export function useApi<T>(path: string) {
  const [state, setState] = useState<{ path?: string; data?: T; error?: Error }>({});
  const reload = useCallback(
    (signal?: AbortSignal) =>
      api<T>(path, { signal }).then(
        (data) => setState({ path, data }),
        (error) => (signal?.aborted ? undefined : setState({ path, error })),
      ),
    [path],
  );
  useEffect(() => {
    const controller = new AbortController();
    reload(controller.signal);
    return () => controller.abort();
  }, [reload]);
  const { data, error } = state.path === path ? state : { data: undefined, error: undefined };
  return { data, error, reload: useCallback(() => reload(), [reload]) };
}
