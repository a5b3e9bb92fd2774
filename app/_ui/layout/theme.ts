export const THEME_COOKIE = "evenhand-theme";
export const THEMES = { system: "Match my device", light: "Light", dark: "Dark" } as const;

export type Theme = keyof typeof THEMES;

export function themeNamed(name: string | undefined): Theme {
  return name === "light" || name === "dark" ? name : "system";
}
