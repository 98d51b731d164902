#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { dataOption, limitOption, wholeNumber } from "./options.ts";
import { run } from "./run.ts";

const EXIT = { failure: 1, usage: 2 };

// The other commands import their own code, so that `run` starts fast.
const program = new Command("moonstage")
  .description("Plays, checks and tests cut-scenes and missions written in Lua.")
  .version(version)
  .showHelpAfterError("(moonstage --help shows the usage)")
  .exitOverride();

program
  .command("run")
  .description("run a mission with no screen, and print what it prints")
  .argument("<script>", "a .lua file or a zip; of a campaign, the first mission runs")
  .addOption(dataOption())
  .option("--until <ms>", "the story time at which to stop", wholeNumber(), 600_000)
  .option("--seed <n>", "the seed of all random numbers", wholeNumber(), 0)
  .option("--skip-at <ms>", "the story time at which to press Skip", wholeNumber())
  .option("--json", "print the story's events and the last snapshot instead")
  .addOption(limitOption())
  .action(run);

program
  .command("check")
  .description("read and run missions, and report their faults")
  .argument("<targets...>", ".lua files, or campaigns' folders or zips to check every mission of")
  .addOption(dataOption())
  .option("--json", "print the findings as JSON")
  .addOption(limitOption())
  .action(async (targets, options) => (await import("./check.ts")).check(targets, options));

function servingCommand(name: string, description: string, byDefault: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("[target]", `a .lua file, a campaign's folder or a zip; by default, ${byDefault}`)
    .addOption(dataOption())
    .option("--port <n>", "the port to serve on; 0 takes any free one", wholeNumber(65_535))
    .option("--no-open", "print the address, but leave the browser closed")
    .addOption(limitOption());
}

servingCommand("play", "play in the browser, served to this machine alone", "the bundled campaign").action(
  async (target, options) => {
    await (await import("./play.ts")).play(target, { ...options, limits: options.limit });
  },
);

servingCommand("studio", "edit beside a live stage and a timeline", "the campaign in this folder").action(
  async (target, options) => {
    await (await import("./studio.ts")).studio(target, { ...options, limits: options.limit });
  },
);

program
  .command("build")
  .description("write a campaign as a static site that works under any sub-path")
  .argument("<campaign>", "a campaign's folder, a zip or a .lua file")
  .requiredOption("--out <dir>", "an empty folder, or one that an earlier build wrote")
  .addOption(limitOption())
  .action(async (campaign, { out, limit }) => (await import("./build.ts")).build(campaign, { out, limits: limit }));

program
  .command("init")
  .description("make a campaign with a scene, a scenario test and editor settings")
  .argument("<dir>", "a new or empty folder")
  .action(async (dir) => (await import("./init.ts")).init(dir));

// The reader may leave early, as `head` does.
process.stdout.on("error", () => process.exit());

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
  } else {
    console.error(error instanceof Error ? error.message : String(error));
    process.exitCode = EXIT.failure;
  }
});
