import { CanvasTexture } from "three";
import { font } from "../stage/paint";

/** Where a text is on the sheet, in its pixels. */
export interface Cell {
  x: number;
  y: number;
  width: number;
}

/** Every text is lettered once on one sheet: red is the letters, and green their outline too. */
export interface Lettering {
  texture: CanvasTexture;
  cellOf(text: string): Cell | undefined;
  /** Call between frames. Starts a new sheet if this one is full, or predates the font. */
  tidy(): void;
}

export const sheetSize = 1024;
export const letterSize = 26;
export const cellHeight = 40;
const padding = 5;

export function createLettering(): Lettering {
  const sheet = document.createElement("canvas");
  sheet.width = sheet.height = sheetSize;
  const context = sheet.getContext("2d", { willReadFrequently: true });
  const texture = new CanvasTexture(sheet);
  texture.flipY = false;
  const cells = new Map<string, Cell>();
  let next = { x: 0, y: 0 };
  let isSpent = true;
  void document.fonts.ready.then(() => {
    isSpent = true;
  });

  function letter(text: string): Cell | undefined {
    if (!context) return undefined;
    const width = Math.min(Math.ceil(context.measureText(text).width) + 2 * padding, sheetSize);
    if (next.x + width > sheetSize) next = { x: 0, y: next.y + cellHeight };
    isSpent ||= next.y + cellHeight > sheetSize;
    if (isSpent) return undefined;
    const cell = { ...next, width };
    const place = [cell.x + padding, cell.y + cellHeight / 2 + 1, width - 2 * padding] as const;
    context.strokeText(text, ...place);
    context.fillText(text, ...place);
    next.x += width;
    cells.set(text, cell);
    texture.needsUpdate = true;
    return cell;
  }

  return {
    texture,
    cellOf: (text) => cells.get(text) ?? letter(text),
    tidy() {
      if (!isSpent || !context) return;
      context.fillStyle = "#000";
      context.fillRect(0, 0, sheetSize, sheetSize);
      context.fillStyle = "#ff0";
      context.strokeStyle = "#0f0";
      context.lineWidth = 6;
      context.lineJoin = "round";
      context.textBaseline = "middle";
      context.font = font(letterSize, 600);
      cells.clear();
      next = { x: 0, y: 0 };
      isSpent = false;
    },
  };
}
