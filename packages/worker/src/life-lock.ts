/**
 * A Web Worker that is ended from outside sends no event. So during a job it holds a Web Lock, and the page learns of its
 * death by being granted that lock. Between jobs it holds none, since a lock keeps a page out of the back/forward cache.
 * Only secure contexts have locks.
 */

/** A job goes without its lock if that takes longer to get. */
const PATIENCE_MS = 200;

function lockManager(): LockManager | undefined {
  const host: { navigator?: Partial<Navigator> } = globalThis;
  return host.navigator?.locks;
}

/** In the worker. */
export class LifeLock {
  private letGo: (() => void) | undefined = undefined;

  /** Resolves to the lock's name once it is held, or to undefined if it cannot be. */
  hold(): Promise<string | undefined> {
    const locks = lockManager();
    if (!locks) return Promise.resolve(undefined);
    const name = `pivotwise-worker-${crypto.randomUUID()}`;
    const patience = new AbortController();
    const timer = setTimeout(patience.abort.bind(patience), PATIENCE_MS);
    return new Promise((resolve) => {
      const keep = (): Promise<void> => {
        clearTimeout(timer);
        resolve(name);
        return new Promise((letGo) => (this.letGo = letGo));
      };
      locks.request(name, { signal: patience.signal }, keep).catch(() => {
        resolve(undefined);
      });
    });
  }

  release(): void {
    this.letGo?.();
  }
}

/** In the page. Calls `onDeath` when the lock's holder has ended, unless the returned function has been called. */
export function watchLifeLock(name: string, onDeath: () => void): () => void {
  const watch = new AbortController();
  lockManager()
    ?.request(name, { signal: watch.signal }, () => {
      if (!watch.signal.aborted) onDeath();
    })
    .catch(() => undefined);
  return () => {
    watch.abort();
  };
}
