import { devDependencies, engines } from "../../../../package.json";

/** What makes a campaign's folder an npm project, by path. `moonstage` is where to install that from, if it is known. */
export function npmFiles(moonstage?: string): Record<string, string> {
  const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;
  return {
    "package.json": json({
      private: true,
      type: "module",
      engines,
      scripts: { start: "moonstage studio .", check: "moonstage check .", test: "playwright test" },
      devDependencies: { "@playwright/test": devDependencies["@playwright/test"], moonstage },
    }),
    ".luarc.json": json({ "runtime.version": "Lua 5.1", "workspace.library": ["node_modules/moonstage/lua/types"] }),
    ".gitignore": "node_modules\ntest-results\n",
    // A link would share the checkout's own Playwright, and Playwright refuses to be loaded twice.
    ".npmrc": "install-links=true\n",
  };
}
