import { createContext, useCallback, useContext, useEffect, useMemo, useState } from "react";
import type { MyPage } from "../../../../formats/staff/protocol.ts";
import { ApiError, type ApiOptions, api } from "../../../lib/api.ts";

const POLL_MS = 5000;

/** Calls a route under `/api/my` with the page's key. After an act, the page is read again. */
type CallMine = <T = void>(route: string, options?: ApiOptions) => Promise<T>;

export const CallContext = createContext<CallMine>(() => Promise.reject(new Error("No key")));
export const useCall = () => useContext(CallContext);

const storedAt = (key: string) => `rotamend-my-page ${key}`;

/** The last copy, for a phone with no signal. Storage may be full or forbidden. */
function keep(key: string, page?: MyPage): void {
  try {
    if (page) localStorage.setItem(storedAt(key), JSON.stringify(page));
    else localStorage.removeItem(storedAt(key));
  } catch {}
}

function kept(key: string): MyPage | undefined {
  try {
    return JSON.parse(localStorage.getItem(storedAt(key)) ?? "");
  } catch {
    return undefined;
  }
}

/** The first time, `HeadStart` has asked already. */
async function fetchPage(key: string): Promise<MyPage> {
  const early: Promise<MyPage | undefined> | undefined = Reflect.get(window, "firstPage");
  Reflect.deleteProperty(window, "firstPage");
  return (await early) ?? api<MyPage>("/api/my", { bearer: key });
}

export function useMyPage(key: string) {
  const [state, setState] = useState<{ page?: MyPage; error?: unknown }>({});
  const reload = useMemo(() => {
    let latest = 0;
    return async () => {
      const turn = ++latest;
      const outcome = await fetchPage(key).then(
        (page): typeof state => ({ page }),
        (error) => ({
          error,
          page: error instanceof ApiError && error.status === 401 ? undefined : kept(key),
        }),
      );
      if (turn !== latest) return;
      keep(key, outcome.page);
      setState(outcome);
    };
  }, [key]);
  const call: CallMine = useCallback(
    async <T>(route: string, options?: ApiOptions) => {
      try {
        return await api<T>(`/api/my${route}`, { ...options, bearer: key });
      } finally {
        if (options?.body || options?.method) await reload();
      }
    },
    [key, reload],
  );
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const leaving = new AbortController();
    const { signal } = leaving;
    async function poll() {
      clearTimeout(timer);
      await reload();
      clearTimeout(timer);
      if (!document.hidden && !signal.aborted) timer = setTimeout(poll, POLL_MS);
    }
    poll();
    document.addEventListener("visibilitychange", () => document.hidden || poll(), { signal });
    addEventListener("online", poll, { signal });
    return () => {
      leaving.abort();
      clearTimeout(timer);
    };
  }, [reload]);
  return { ...state, reload, call };
}

/** Loads a list that is too costly to come with the page. It is read again when `version` changes. */
export function useMine<T>(route: string, version = "") {
  const call = useCall();
  const [state, setState] = useState<{ route?: string; data?: T; error?: unknown }>({});
  // biome-ignore lint/correctness/useExhaustiveDependencies: `version` stands for what the list depends on
  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    call<T>(route, { signal }).then(
      (data) => setState({ route, data }),
      (error) => signal.aborted || setState({ route, error }),
    );
    return () => leaving.abort();
  }, [call, route, version]);
  return state.route === route ? state : {};
}
