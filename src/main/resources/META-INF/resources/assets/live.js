// Server-sent events that outlast a restart of the server.

const RETRY_MILLISECONDS = 2000;
// The server sends a heartbeat every 20 seconds, so a longer silence is a connection that died unnoticed.
const SILENCE_MILLISECONDS = 50000;

/** Calls onData with each event, beginning with "refresh" on every connection. Returns a function that stops. */
export function listen(url, onData, onLost = () => {}) {
  let source;
  let timer;

  function stop() {
    clearTimeout(timer);
    source?.close();
  }

  function connectIn(milliseconds) {
    clearTimeout(timer);
    timer = setTimeout(connect, milliseconds);
  }

  function connect() {
    stop();
    source = new EventSource(url);
    connectIn(SILENCE_MILLISECONDS);
    source.onmessage = ({ data }) => {
      connectIn(SILENCE_MILLISECONDS);
      if (data !== "heartbeat") onData(data);
    };
    // EventSource gives up for good on an error status, such as a proxy's 502. The jitter spreads out a full hall.
    source.onerror = () => {
      stop();
      connectIn(RETRY_MILLISECONDS * (0.5 + Math.random()));
      onLost();
    };
  }

  connect();
  return stop;
}

/** Wraps an async task so that calls made while it runs, or within the pause after it, become one more run. */
export function coalesced(task, pauseMilliseconds) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      let pause = pauseMilliseconds;
      try {
        await task();
      } catch (failure) {
        console.warn("Could not refresh; trying again.", failure);
        wanted = true;
        pause = RETRY_MILLISECONDS;
      }
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
    running = false;
  };
}
