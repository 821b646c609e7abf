const baseName = (path: string) => path.slice(path.search(/[^/\\]*$/));

/** "xlsx" for "C:\rotas\March.XLSX". */
export const extensionOf = (path: string) =>
  /\.([^.]+)$/.exec(baseName(path))?.[1].toLowerCase() ?? "";

/** "March" for "C:\rotas\March.XLSX". */
export const stemOf = (path: string) => baseName(path).replace(/\.[^.]+$/, "");

/** A title as the stem of a file's name that every system takes. */
export const safeName = (title: string) =>
  title
    .replace(/[\p{Cc}\s<>:"/\\|?*]+/gu, " ")
    .slice(0, 80)
    .replace(/^[. ]+| +$/g, "") || "Roster";
