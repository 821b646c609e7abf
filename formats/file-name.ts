const baseName = (path: string) => path.slice(path.search(/[^/\\]*$/));

/** "xlsx" for "C:\rotas\March.XLSX". */
export const extensionOf = (path: string) =>
  /\.([^.]+)$/.exec(baseName(path))?.[1].toLowerCase() ?? "";

/** "March" for "C:\rotas\March.XLSX". */
export const stemOf = (path: string) => baseName(path).replace(/\.[^.]+$/, "");
