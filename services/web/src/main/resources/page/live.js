// Follows the server's events. EventSource cannot send a token, so this reads them with fetch.
import { Refusal, request } from "./api.js";

const RETRY_MS = 2000;
/** The server writes at least every 10 s; a longer silence is a dead connection. */
const SILENCE_MS = 30_000;

/**
 * @typedef {object} Listener
 * @property {(connected: boolean) => void} connection
 * @property {() => void} changed told of each event, and of each connection, as events may have passed
 */

/**
 * Listens, and reconnects, until the returned function is called.
 *
 * @param {string | null} model null for every model
 * @param {Listener} listener
 */
export function follow(model, listener) {
  const stop = new AbortController();
  const attempt = async () => {
    let refusedToken = false;
    try {
      await listen(model, listener, stop.signal);
    } catch (error) {
      refusedToken = error instanceof Refusal && error.status === 401;
    }
    if (stop.signal.aborted) {
      return;
    }
    if (refusedToken) {
      listener.changed();
    } else {
      listener.connection(false);
      setTimeout(attempt, RETRY_MS);
    }
  };
  attempt();
  return () => stop.abort();
}

/**
 * @param {string | null} model
 * @param {Listener} listener
 * @param {AbortSignal} stopped
 */
async function listen(model, listener, stopped) {
  const silence = new AbortController();
  const watch = () => setTimeout(() => silence.abort(), SILENCE_MS);
  let watchdog = watch();
  try {
    const query = { model, type: "probability,turning-point,alert" };
    const response = await request("events", query, AbortSignal.any([stopped, silence.signal]));
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    listener.connection(true);
    listener.changed();
    let unfinished = "";
    for (let chunk; (chunk = await reader?.read()) && !chunk.done;) {
      clearTimeout(watchdog);
      watchdog = watch();
      const lines = (unfinished + chunk.value).split("\n");
      unfinished = lines.pop() ?? "";
      if (lines.some((line) => line.startsWith("data:"))) {
        listener.changed();
      }
    }
  } finally {
    clearTimeout(watchdog);
  }
}
