import { type RefObject, useEffect } from "react";
import type { Commands } from "./commands.ts";

/** The browser sends these to the document, since the sheet is no text field. */
export function useClipboard(sheet: RefObject<HTMLElement | null>, commands: Commands): void {
  useEffect(() => {
    const onClipboard = (event: ClipboardEvent) => {
      const { clipboardData, type } = event;
      if (!clipboardData || document.activeElement !== sheet.current) return;
      event.preventDefault();
      if (type !== "paste") clipboardData.setData("text/plain", commands.copy());
      else if (clipboardData.types.includes("text/plain"))
        commands.paste(clipboardData.getData("text/plain"));
      if (type === "cut") commands.clear();
    };
    const leaving = new AbortController();
    for (const type of ["copy", "cut", "paste"] as const)
      document.addEventListener(type, onClipboard, { signal: leaving.signal });
    return () => leaving.abort();
  }, [sheet, commands]);
}
