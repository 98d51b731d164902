export interface ViewSettings {
  /** 1 is the usual size of all text. */
  textScale: number;
  /** Stills the scenery and the bubbles, and shortens the camera's glide. */
  reducedMotion: boolean;
}
