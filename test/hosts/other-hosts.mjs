/**
 * `npm run hosts [-- NAME...]` runs probe.mjs, from the packed tarball, in Firefox, Bun, Deno and workerd. It is outside
 * `npm test` because it downloads the last three. Firefox is the one on PATH, or that of PIVOTWISE_FIREFOX.
 */
import { execFileSync, spawn } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const TIMEOUT_MS = 120_000;
const project = mkdtempSync(join(tmpdir(), "pivotwise-hosts-"));
const run = (command, args, cwd = project) =>
  execFileSync(command, args, { cwd, encoding: "utf8", timeout: 5 * TIMEOUT_MS }).trim();
const write = (file, text) => writeFileSync(join(project, file), text);
const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: project }, bundle: true, format: "esm", write: false })
    .outputFiles[0].text;

const HOSTS = {
  bun: () => run("npx", ["bun", "script.mjs"]),
  deno: () => run("npx", ["deno", "run", "--allow-read", "script.mjs"]),

  /** It has no workers, and its `test` command needs no socket. */
  workerd() {
    write(
      "worker.js",
      bundle(`import { probe } from "./probe.mjs";
      export default { async test() { const verdict = await probe(0); if (verdict !== "ok") throw new Error(verdict); } };`),
    );
    write(
      "config.capnp",
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
    );
    run("npx", ["workerd", "test", "config.capnp"]);
    return "ok";
  },

  /** The page posts its verdict back. */
  firefox() {
    const page = `<!doctype html><script type="module" src="page.js"></script>`;
    const script = bundle(
      `import { probe } from "./probe.mjs"; fetch("/", { method: "POST", body: await probe(1) });`,
    );
    return new Promise((resolve) => {
      let browser;
      const end = (verdict) => {
        clearTimeout(timer);
        server.close().closeAllConnections();
        if (browser?.kill()) browser.once("exit", () => resolve(verdict));
        else resolve(verdict);
      };
      const timer = setTimeout(end, TIMEOUT_MS, "failed: no verdict in time");
      const server = createServer(async (request, response) => {
        if (request.method === "POST")
          return end(Buffer.concat(await request.toArray()).toString());
        const isScript = request.url.endsWith(".js");
        response
          .writeHead(200, { "content-type": isScript ? "text/javascript" : "text/html" })
          .end(isScript ? script : page);
      });
      server.listen(0, "127.0.0.1", () => {
        const profile = join(project, "profile");
        mkdirSync(profile);
        const flags = [
          "--headless",
          "--no-remote",
          "--profile",
          profile,
          `http://127.0.0.1:${server.address().port}/`,
        ];
        browser = spawn(process.env.PIVOTWISE_FIREFOX ?? "firefox", flags, { stdio: "ignore" });
        browser.on("error", (error) => end(`failed: ${error.message}`));
      });
    });
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HOSTS);
try {
  const stray = names.find((name) => !Object.hasOwn(HOSTS, name));
  if (stray)
    throw new Error(`There is no host "${stray}". Choose from ${Object.keys(HOSTS).join(", ")}.`);
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const [{ filename }] = JSON.parse(
    run("npm", ["pack", "--ignore-scripts", "--json", "--pack-destination", project], root),
  );
  write("package.json", JSON.stringify({ private: true, type: "module" }));
  write("script.mjs", `import { probe } from "./probe.mjs"; console.log(await probe(1));`);
  copyFileSync(new URL("probe.mjs", import.meta.url), join(project, "probe.mjs"));
  run("npm", [
    "install",
    "--no-audit",
    "--no-fund",
    `./${filename}`,
    ...names.filter((name) => name !== "firefox"),
  ]);
  for (const name of names) {
    const verdict = await Promise.resolve()
      .then(HOSTS[name])
      .catch((error) => `failed: ${error.message}`);
    console.log(`${name}: ${verdict}`);
    if (verdict !== "ok") process.exitCode = 1;
  }
} finally {
  rmSync(project, { recursive: true, force: true, maxRetries: 5 });
}
