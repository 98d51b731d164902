import { Fault } from "../../base/fault.ts";
import type { RunOptions } from "../../session/options.ts";
import type { Session } from "../../session/session.ts";
import { createSession } from "../../stages/index.ts";

/** Runs a mission with no skip until it ends, fails or waits for the player, or a scene outlasts the longest skip. */
export function watch(options: RunOptions): Session {
  const session = createSession(options);
  const until = (session.inputs.at(-1)?.tick ?? 0) + 2 * session.context.limits.fastForwardMs;
  try {
    session.start().runUntilQuiet({ until });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
  return session;
}
