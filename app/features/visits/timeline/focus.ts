/** Arrow keys among the blocks that are drawn. */

const BLOCK = "[data-place]";

export function focusPlace(area: HTMLElement | null, key: string): boolean {
  const block = area?.querySelector<HTMLElement>(`[data-place="${CSS.escape(key)}"]`);
  block?.focus();
  return Boolean(block);
}

/** Left and right go along a row; up and down go to the nearest block in the next row that has any. */
export function blockToward(
  key: string,
  from: HTMLElement,
  area: HTMLElement,
): HTMLElement | undefined {
  const rows = [...area.querySelectorAll("[data-row]")]
    .map((row) => [...row.querySelectorAll<HTMLElement>(BLOCK)])
    .filter((blocks) => blocks.length > 0);
  const index = rows.findIndex((blocks) => blocks.includes(from));
  if (index < 0) return rows[0]?.[0];
  const own = rows[index];
  if (key === "Home" || key === "End") return own.at(key === "Home" ? 0 : -1);
  if (key === "ArrowLeft" || key === "ArrowRight")
    return own[own.indexOf(from) + (key === "ArrowLeft" ? -1 : 1)];
  const distance = (block: HTMLElement) => Math.abs(block.offsetLeft - from.offsetLeft);
  return rows[index + (key === "ArrowUp" ? -1 : 1)]?.sort((a, b) => distance(a) - distance(b))[0];
}
