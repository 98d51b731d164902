import { cpSync, existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Fault } from "../../base/fault.ts";
import { npmFiles } from "../studio/workspace/npm-files.ts";
import { PACKAGE_ROOT } from "./site.ts";

/** `moonstage init`. The new project depends on this very copy of Moonstage, wherever it came from. */
export function init(dir: string): void {
  if (existsSync(dir) && (!statSync(dir).isDirectory() || readdirSync(dir).some((name) => name !== ".git"))) {
    throw new Fault("this is not an empty folder, so nothing was written", { file: dir });
  }
  cpSync(path.join(PACKAGE_ROOT, "templates/campaign"), dir, { recursive: true });

  for (const [name, text] of Object.entries(npmFiles(`file:${PACKAGE_ROOT}`)))
    writeFileSync(path.join(dir, name), text);

  console.log(`Made a campaign in ${dir}. In that folder:

  npm install     gets Moonstage and Playwright
  npm start       opens the studio
  npm run check   looks for faults in every mission
  npm test        runs the scenario test`);
}
