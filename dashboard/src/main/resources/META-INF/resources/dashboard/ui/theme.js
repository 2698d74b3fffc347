// Light or dark: the system's choice, until the user makes one.

import { iconButton } from "./parts.js";

const KEY = "wattpath.theme";
const root = document.documentElement;

export function restoreTheme() {
  try {
    root.dataset.theme = localStorage.getItem(KEY) ?? "system";
  } catch {
    // Storage is switched off, so the system's choice applies.
  }
}

function switchTheme() {
  root.dataset.theme = getComputedStyle(root).getPropertyValue("--theme") === "dark" ? "light" : "dark";
  try {
    localStorage.setItem(KEY, root.dataset.theme);
  } catch {
    // Storage is switched off, so the choice lasts until a reload.
  }
}

export const themeButton = () => iconButton("theme", "Switch between light and dark", switchTheme);
