import { find } from "./dom.js";

const KEY = "infill-theme";

/** The theme is the system's until the visitor chooses the other. */
export function setUpTheme(): void {
  const button = find("#theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const isDark = (): boolean => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const show = (): void => button.setAttribute("aria-pressed", `${isDark()}`);

  withStorage((storage) => {
    dataset.theme = storage.getItem(KEY) ?? "";
  });
  show();
  system.addEventListener("change", show);
  button.addEventListener("click", () => {
    const theme = isDark() ? "light" : "dark";
    dataset.theme = theme;
    withStorage((storage) => storage.setItem(KEY, theme));
    show();
  });
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // The browser blocks storage, so the choice lasts only for this visit.
  }
}
