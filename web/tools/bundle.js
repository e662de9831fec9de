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
    minify: true,
    format: "esm",
    target: ["es2022", "safari16"],
    write: false,
  });
  return outputFiles.map((file) => ({ path: `/${basename(file.path)}`, bytes: file.contents }));
}
