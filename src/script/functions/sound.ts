import { SOUNDS, type SoundName } from "../../core/constants/names.ts";
import type { StageContext } from "../context.ts";
import { declarer, type Topic } from "../declare.ts";
import { actor, boolean, constant, optional } from "../params.ts";

const declare = declarer<StageContext>();

const sound = constant("sound", SOUNDS);

/** `sndCustom1` is the content's own `Sounds/custom1.ogg`. */
function resolve({ files, story, place }: StageContext, name: SoundName): string {
  const slot = /^sndCustom(\d)$/.exec(name)?.[1];
  if (!slot) return name;
  const path = `Sounds/custom${slot}.ogg`;
  if (!files.find(path)) story.warn("missing", `${name} plays ${path}, and there is no such file`, place());
  return path;
}

export const SOUND: Topic<StageContext> = {
  title: "Sound",
  functions: [
    declare({
      name: "PlaySound",
      help: "Plays an `snd` sound; with a hog, in that hog's voice.",
      params: [sound, optional(actor()), optional(boolean("atOnce"))],
      run(context, name, gear) {
        context.story.playUnmasked({ sound: resolve(context, name), actor: gear?.id });
      },
    }),
    declare({
      name: "PlayMusicSound",
      help: "Plays a sound as a jingle, over the music.",
      params: [sound],
      run: (context, name) => context.story.playUnmasked({ sound: resolve(context, name), jingle: true }),
    }),
    declare({
      name: "StopMusicSound",
      help: "Stops a sound that `PlayMusicSound` started.",
      partial: "the jingle plays to its end",
      unsimulated: true,
      params: [sound],
      run() {},
    }),
    declare({
      name: "SetSoundMask",
      help: "Stops the engine from playing a sound of its own accord, or with false lets it again.",
      params: [sound, boolean("masked")],
      run({ story }, name, masked) {
        if (masked) story.maskedSounds.add(name);
        else story.maskedSounds.delete(name);
      },
    }),
  ],
};
