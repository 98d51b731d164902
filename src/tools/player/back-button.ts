/** What Back comes to: it goes on out of the site, it stops on this page, or it stops and the next press is caught too. */
export type BackResult = "leave" | "stay" | "hold";

const GUARD = "moonstage mission";

/** Catches the browser's Back, by giving missions an entry of their own in its history. */
export class BackButton {
  constructor(onBack: () => BackResult) {
    window.addEventListener("popstate", ({ state }) => {
      if (state === GUARD) return;
      const result = onBack();
      // Not `pushState`: Chrome's Back passes over a page that adds an entry with no click or key in between.
      if (result === "hold") history.forward();
      // The entry outlasts its mission, and must not cost a second press on the menu.
      else if (result === "leave") history.back();
    });
  }

  /** Call as a mission starts. */
  guard(): void {
    if (history.state !== GUARD) history.pushState(GUARD, "");
  }
}
