import { encodeWav, type Recipe, render } from "./synth.ts";

addEventListener("message", ({ data }: MessageEvent<Recipe>) => {
  const wav = encodeWav(render(data));
  postMessage(wav, { transfer: [wav.buffer] });
});
