export type FileKind = "audio" | "sofa" | "layout";

export interface Listing {
  /** Whole paths, like the files'. */
  folders: string[];
  files: string[];
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Empty for what lies directly in the show's folder. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** Puts "2 Song" before "10 Song". */
const naturalOrder = new Intl.Collator(undefined, { numeric: true }).compare;

/** What lies directly in a folder, or else, with a search, every file that has all its words. */
export function listFolder(paths: readonly string[], folder: string, search: string): Listing {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length > 0) {
    const found = paths.filter((path) => words.every((word) => path.toLowerCase().includes(word)));
    return { folders: [], files: found.sort(naturalOrder) };
  }
  const prefix = folder && `${folder}/`;
  const folders = new Set<string>();
  const files: string[] = [];
  for (const path of paths.filter((each) => each.startsWith(prefix))) {
    const slash = path.indexOf("/", prefix.length);
    if (slash < 0) files.push(path);
    else folders.add(path.slice(0, slash));
  }
  return { folders: [...folders].sort(naturalOrder), files: files.sort(naturalOrder) };
}
