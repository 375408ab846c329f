import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const locate = (path) => fileURLToPath(new URL(path, import.meta.url));
const built = locate("../../dist");

export default defineConfig({
  // An app that installs the package needs no alias. This one takes the checkout's own build.
  resolve: {
    alias: [
      { find: /^pivotwise$/, replacement: `${built}/index.js` },
      { find: /^pivotwise\/(\w+)$/, replacement: `${built}/$1.js` },
    ],
  },
  // Relative addresses let the built files be served from any folder.
  base: "./",
  build: {
    chunkSizeWarningLimit: 1000,
    license: { fileName: "licences.md" },
    rollupOptions: { input: ["index.html", "roster.html", "manual.html"].map(locate) },
  },
  worker: { format: "es" },
  // Only the inspector's worker imports this, so Vite would find it late and reload the page.
  optimizeDeps: { include: ["comlink"] },
});
