import { nodeBuiltin } from "./node-builtins";

/** The longest that a solve, or the delivery of its events, holds a thread between two tasks. */
export const SLICE_MS = 10;

/**
 * Resolves in a later task, so that messages, timers and rendering get their turn first. It avoids timers: browsers delay
 * nested ones by 4 ms, and by a second in a hidden tab, and a test runner's fake ones never fire.
 */
export function nextTask(): Promise<void> {
  // jsdom hides the global one.
  const host: { MessageChannel?: typeof MessageChannel } = globalThis;
  const Channel =
    host.MessageChannel ??
    (nodeBuiltin("node:worker_threads") as typeof host | undefined)?.MessageChannel;
  return new Promise((resolve) => {
    if (!Channel) {
      setTimeout(resolve);
      return;
    }
    const { port1, port2 } = new Channel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
