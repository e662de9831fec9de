// @ts-check
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** @typedef {{ path: string, bytes: Uint8Array }} Asset */

/**
 * Builds the page in memory.
 * @returns {Promise<Asset[]>}
 */
export async function bundle() {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: [{ in: "src/main.tsx", out: "app" }, "src/index.html", "src/icon.svg"],
    loader: { ".html": "copy", ".svg": "copy", ".woff2": "file" },
    assetNames: "[name]",
    outdir: "page",
    bundle: true,
    // What `import()` names is fetched on demand. A chunk's name holds its hash, so a page left open
    // over an upgrade cannot mix two versions.
    splitting: true,
    minify: true,
    format: "esm",
    target: ["es2022", "safari16"],
    write: false,
  });
  return outputFiles.map((file) => ({ path: `/${basename(file.path)}`, bytes: file.contents }));
}
