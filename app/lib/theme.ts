export type Theme = "system" | "light" | "dark";

const KEY = "rotamend-theme";

/** Runs before the first paint, so that the page never flashes in the wrong theme. */
export const RESTORE_THEME = `try{document.documentElement.dataset.theme=localStorage["${KEY}"]||"system"}catch{}`;

export const currentTheme = () => (document.documentElement.dataset.theme ?? "system") as Theme;

export function chooseTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  localStorage.setItem(KEY, theme);
}
