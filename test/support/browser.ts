/** Headless Chromium, and a file server on loopback for it to visit. */
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

const { PATH = "", PIVOTWISE_BROWSER, CI } = process.env;
const executablePath =
  PIVOTWISE_BROWSER ||
  NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );
const ADVICE = "no Chromium on PATH. Install it, or set PIVOTWISE_BROWSER to its executable.";

/** In CI a missing browser is a failure, not a reason to skip. */
export const skipsBrowser = !executablePath && !CI;

if (skipsBrowser) console.warn(`Browser tests skipped: ${ADVICE}`);

export function launchBrowser(): Promise<Browser> {
  if (!executablePath) throw new Error(`There is ${ADVICE}`);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

export interface Site {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a folder, or a table of files by path such as `{ "index.html": "..." }`. */
export async function serve(
  files: string | Record<string, string | Uint8Array>,
  headers: Record<string, string> = {},
): Promise<Site> {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url!, "http://localhost").pathname.slice(1) || "index.html";
    const body =
      typeof files === "string"
        ? await readFile(join(files, path)).catch(() => undefined)
        : files[path];
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type, ...headers });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
