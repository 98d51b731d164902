import { openDialog } from "../../../ui/dialog.ts";
import { element, fill } from "../../../ui/dom.ts";
import type { CampaignMenu } from "../campaign-menu.ts";
import type { Profile } from "../profile.ts";
import { saveFileControls } from "./save-file.ts";

/** `languages` are the codes that the content has translations for. */
export function openSettings(
  parent: HTMLElement,
  profile: Profile,
  languages: readonly string[],
  menus: readonly CampaignMenu[],
): HTMLDialogElement {
  const fields = element("div", { class: "fields" });
  const showFields = () => fill(fields, ...settingFields(profile, languages));
  showFields();
  return openDialog(
    parent,
    { title: "Settings", look: "settings" },
    fields,
    element("h3", {}, "Saved progress"),
    ...saveFileControls(parent, profile, menus, showFields),
  );
}

function settingFields(profile: Profile, languages: readonly string[]): HTMLElement[] {
  const { settings } = profile;

  function slider(label: string, name: "musicVolume" | "effectsVolume" | "textScale" | "readingSpeed", range: object) {
    const input = element("input", { type: "range", "aria-label": label, ...range, value: settings[name] });
    const percent = element("span", { class: "note", "aria-hidden": "true" });
    const showValue = () => {
      percent.textContent = input.ariaValueText = `${Math.round(input.valueAsNumber * 100)}%`;
    };
    input.addEventListener("input", showValue);
    // A new text size moves the slider, so it waits until that is let go.
    input.addEventListener(name === "textScale" ? "change" : "input", () => {
      profile.changeSettings({ [name]: input.valueAsNumber });
      input.scrollIntoView({ block: "nearest" });
    });
    showValue();
    return element("label", {}, label, element("span", { class: "slider" }, input, percent));
  }

  function toggle(label: string, name: "muted" | "reducedMotion") {
    const input = element("input", { type: "checkbox", checked: settings[name] });
    input.addEventListener("input", () => profile.changeSettings({ [name]: input.checked }));
    return element("label", {}, label, input);
  }

  return [
    element("h3", {}, "Sound"),
    slider("Music", "musicVolume", { min: 0, max: 1, step: 0.05 }),
    slider("Effects", "effectsVolume", { min: 0, max: 1, step: 0.05 }),
    toggle("Mute", "muted"),
    element("h3", {}, "Reading and motion"),
    slider("Text size", "textScale", { min: 0.75, max: 2, step: 0.25 }),
    slider("Reading speed", "readingSpeed", { min: 0.25, max: 2, step: 0.25 }),
    toggle("Reduced motion", "reducedMotion"),
    languageField(profile, languages),
    element("p", { class: "note" }, "A new language starts with the next mission."),
  ];
}

function languageField(profile: Profile, languages: readonly string[]): HTMLElement {
  const chosen = profile.saves.settings.language;
  const codes = new Set(["en", ...languages, ...(chosen ? [chosen] : [])]);
  const options = [...codes].map((code) =>
    element("option", { value: code, selected: code === chosen }, ownName(code)),
  );
  const select = element(
    "select",
    { "aria-label": "Story language" },
    element("option", { value: "" }, "As the browser"),
    ...options,
  );
  select.addEventListener("input", () => profile.changeSettings({ language: select.value || undefined }));
  return element("label", {}, "Story language", select);
}

/** A language as its own speakers write it. */
function ownName(code: string): string {
  const tag = code.replace("_", "-");
  try {
    return new Intl.DisplayNames([tag], { type: "language" }).of(tag) ?? code;
  } catch {
    return code;
  }
}
