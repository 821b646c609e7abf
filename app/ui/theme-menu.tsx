"use client";

import { Monitor, Moon, Sun, SunMoon } from "lucide-react";
import { chooseTheme, currentTheme } from "../lib/theme.ts";
import { IconButton } from "./button.tsx";
import { Menu, MenuItem } from "./menu.tsx";

const THEMES = [
  { theme: "light", label: "Light", icon: Sun },
  { theme: "dark", label: "Dark", icon: Moon },
  { theme: "system", label: "As this device", icon: Monitor },
] as const;

export function ThemeItems() {
  return THEMES.map(({ theme, label, icon }) => (
    <MenuItem
      key={theme}
      icon={icon}
      checked={theme === currentTheme()}
      onSelect={() => chooseTheme(theme)}
    >
      {label}
    </MenuItem>
  ));
}

export function ThemeMenu() {
  return (
    <Menu trigger={<IconButton icon={SunMoon} label="Theme" />}>
      <ThemeItems />
    </Menu>
  );
}
