import type { Manner } from "../../core/state.ts";
import type { StageContext } from "../context.ts";
import { declarer, type Topic } from "../declare.ts";
import { actor, boolean, integer, number, optional, string } from "../params.ts";

const declare = declarer<StageContext>();

const MANNERS: Record<number, Manner> = { 1: "say", 2: "think", 3: "shout" };
const PANEL_MS = 5_000;
const ZOOM = { least: 1, most: 3 };

export const SCREEN: Topic<StageContext> = {
  title: "Words and camera",
  functions: [
    declare({
      name: "HogSay",
      help: "Shows a bubble over a gear. `manner` is `SAY_SAY`, `SAY_THINK` or `SAY_SHOUT`.",
      params: [actor(), string("text"), optional(integer("manner"), 1), optional(integer("state"))],
      returns: "boolean?",
      run({ story, place }, gear, text, manner) {
        const line = { actor: gear.id, speaker: gear.name, text, manner: MANNERS[manner] ?? "say" };
        story.say({ ...line, place: place() });
        story.play({ sound: line.manner, actor: gear.id });
        return true;
      },
    }),
    declare({
      name: "AddCaption",
      help: "Shows a caption, in place of the last one of its `capgrp` group, which an empty one clears. `color` is 0xRRGGBBAA.",
      params: [string("text"), optional(integer("color"), 0xffffffff), optional(integer("group"), 3)],
      run: ({ story, place }, text, color, group) => story.caption(text, { color: color >>> 8, group, place: place() }),
    }),
    declare({
      name: "ShowMission",
      help: "Shows the mission panel for `ms` (0 for five seconds). In `text`, `|` starts a new line, and `{longJump}` names that control on the player's device.",
      params: [
        string("title"),
        string("subtitle"),
        string("text"),
        optional(integer("icon"), 0),
        optional(integer("ms"), 0),
        optional(boolean("force")),
      ],
      run({ story }, title, subtitle, text, icon, ms) {
        const words = { title, subtitle, lines: text.split("|") };
        story.state.panel = { ...words, icon, since: story.tick, until: story.tick + (ms > 0 ? ms : PANEL_MS) };
        story.record({ kind: "mission", ...words });
      },
    }),
    declare({
      name: "HideMission",
      help: "Hides the mission panel.",
      params: [],
      run({ story: { state, tick } }) {
        if (state.panel) state.panel.until = Math.min(state.panel.until, tick);
      },
    }),
    declare({
      name: "SetCinematicMode",
      help: "Shows or hides the letterbox. While it shows, the player can skip.",
      params: [boolean("on")],
      run: ({ story }, on) => story.setCinematic(on),
    }),
    declare({
      name: "FollowGear",
      help: "Makes the camera follow a gear.",
      params: [actor()],
      run({ story }, gear) {
        story.state.follow = { kind: "gear", id: gear.id };
      },
    }),
    declare({
      name: "GetFollowGear",
      help: "The gear that the camera follows.",
      params: [],
      returns: "Gear?",
      run: ({ story: { state }, stage }) =>
        state.follow?.kind === "gear" ? stage.actor(state.follow.id)?.id : undefined,
    }),
    declare({
      name: "GetZoom",
      help: "The camera's zoom: 2 is normal.",
      params: [],
      returns: "number",
      run: ({ story }) => story.state.zoom,
    }),
    declare({
      name: "SetZoom",
      help: "Zooms the camera, from 1 (far) to 3 (near).",
      params: [number("zoom")],
      run({ story }, zoom) {
        story.state.zoom = Math.min(ZOOM.most, Math.max(ZOOM.least, zoom));
      },
    }),
  ],
};
