/** Has the service worker keep this page, so that it can be reloaded with no connection. */
export async function keepPageForOffline(): Promise<void> {
  // Browsers allow a service worker only over HTTPS and on localhost.
  if (process.env.NODE_ENV !== "production" || !navigator.serviceWorker) return;
  try {
    await navigator.serviceWorker.register("/sw.js");
    (await navigator.serviceWorker.ready).active?.postMessage({ keep: location.pathname });
  } catch {
    // Edits are kept all the same; the page just needs a connection to load.
  }
}
