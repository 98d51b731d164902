import { cpSync, existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { devDependencies, engines } from "../../../package.json";
import { Fault } from "../../base/fault.ts";
import { PACKAGE_ROOT } from "./site.ts";

/** `moonstage init`. The new project depends on this very copy of Moonstage, wherever it came from. */
export function init(dir: string): void {
  if (existsSync(dir) && (!statSync(dir).isDirectory() || readdirSync(dir).some((name) => name !== ".git"))) {
    throw new Fault("this is not an empty folder, so nothing was written", { file: dir });
  }
  cpSync(path.join(PACKAGE_ROOT, "templates/campaign"), dir, { recursive: true });

  const writeJson = (name: string, value: object) =>
    writeFileSync(path.join(dir, name), `${JSON.stringify(value, null, 2)}\n`);
  writeJson("package.json", {
    private: true,
    type: "module",
    engines,
    scripts: { start: "moonstage studio .", check: "moonstage check .", test: "playwright test" },
    devDependencies: { "@playwright/test": devDependencies["@playwright/test"], moonstage: `file:${PACKAGE_ROOT}` },
  });
  writeJson(".luarc.json", { "runtime.version": "Lua 5.1", "workspace.library": ["node_modules/moonstage/lua/types"] });
  writeFileSync(path.join(dir, ".gitignore"), "node_modules\ntest-results\n");
  // A link would share the checkout's own Playwright, and Playwright refuses to be loaded twice.
  writeFileSync(path.join(dir, ".npmrc"), "install-links=true\n");

  console.log(`Made a campaign in ${dir}. In that folder:

  npm install     gets Moonstage and Playwright
  npm start       opens the studio
  npm run check   looks for faults in every mission
  npm test        runs the scenario test`);
}
