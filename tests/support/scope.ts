import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Whatever cleans up at its end: a test's context, or a `SharedScope`. */
export interface Scope {
  after(cleanUp: () => Promise<void>): void;
}

type CleanUp = () => unknown;
const stacks = new WeakMap<Scope, CleanUp[]>();

async function unwind(stack: CleanUp[]): Promise<void> {
  const failures: unknown[] = [];
  for (const cleanUp of stack.splice(0).reverse()) {
    try {
      await cleanUp();
    } catch (failure) {
      failures.push(failure);
    }
  }
  if (failures.length > 0) throw failures[0];
}

/** Cleans up when the scope ends: the latest first, and all of them even if one fails. */
export function defer(scope: Scope, cleanUp: CleanUp): void {
  const stack = stacks.get(scope) ?? [];
  if (stack.length === 0) scope.after(() => unwind(stack));
  stack.push(cleanUp);
  stacks.set(scope, stack);
}

/** For what several tests share, and for scripts. Call `end` when they are done. */
export class SharedScope implements Scope {
  private readonly stack: CleanUp[] = [];

  after(cleanUp: CleanUp): void {
    this.stack.push(cleanUp);
  }

  end(): Promise<void> {
    return unwind(this.stack);
  }
}

export function temporaryFolder(scope: Scope): string {
  const folder = mkdtempSync(join(tmpdir(), "rotunda-test-"));
  defer(scope, () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes a show file, adding the format's version, and gives its path. */
export function writeShow(folder: string, show: object, name = "show.json"): string {
  const file = join(folder, name);
  writeFileSync(file, `${JSON.stringify({ rotunda: 1, ...show }, null, 2)}\n`);
  return file;
}
