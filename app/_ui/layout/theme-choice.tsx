"use client";

import type { ReactNode } from "react";
import { type Theme, THEME_COOKIE, THEMES } from "./theme";

const YEAR_SECONDS = 365 * 86_400;

/** A cookie, so that the server sends the next page in the right theme and nothing flashes. */
function choose(theme: string): void {
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
  document.documentElement.dataset.theme = theme;
}

export function ThemeChoice({ initial }: { initial: Theme }): ReactNode {
  return (
    <label className="flex items-center gap-1">
      Theme:
      <select
        defaultValue={initial}
        onChange={(event) => choose(event.target.value)}
        className="bg-page min-h-11 rounded-lg"
      >
        {Object.entries(THEMES).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}
