import type Phaser from "phaser";
import type { Screen } from "../geometry.ts";
import { createPen, css, type Pen } from "../pen.ts";
import { addTexture } from "../sheet.ts";
import { Mask, type Wipe } from "./wipes.ts";

/** A picture, or a colour, over the part of the screen that a wipe covers. */
export interface Drape {
  cloth: HTMLCanvasElement | number;
  /** From 0 to 1. */
  share: number;
  going: boolean;
  wipe?: Wipe;
  softness: number;
}

interface Hung {
  key: string;
  pen: Pen;
  image: Phaser.GameObjects.Image;
  mask?: Mask;
  /** What the texture holds. */
  painted?: unknown[];
}

/** Shows a drape, in a container whose units are CSS px. It holds a texture only while there is one. */
export class Curtain {
  private hung?: Hung;

  constructor(private readonly container: Phaser.GameObjects.Container) {}

  draw(screen: Screen, { cloth, share, going, wipe, softness }: Drape): void {
    const key = `${screen.width} ${screen.height} ${typeof wipe === "object" ? wipe.key : wipe}`;
    if (this.hung?.key !== key) this.clear();
    const mask = this.hung?.mask ?? (wipe && new Mask(wipe, screen));
    const wanted = [cloth, ...(mask ? [share, going, softness] : [])];
    if (wanted.some((part, index) => part !== this.hung?.painted?.[index])) {
      const shape = mask?.at(share, going, softness);
      const size = typeof cloth === "number" ? (shape ?? { width: 1, height: 1 }) : cloth;
      this.hung ??= { key, mask, ...this.hang(createPen(size.width, size.height)) };
      paintDrape(this.hung.pen, cloth, shape);
      this.hung.image.texture.source[0]?.update();
      this.hung.painted = wanted;
    }
    this.hung?.image.setDisplaySize(screen.width, screen.height).setAlpha(mask ? 1 : share);
  }

  clear(): void {
    const texture = this.hung?.image.texture;
    this.hung?.image.destroy();
    texture?.manager.remove(texture);
    this.hung = undefined;
  }

  private hang(pen: Pen): Pick<Hung, "pen" | "image"> {
    const { scene } = this.container;
    const image = scene.add.image(0, 0, addTexture(scene, pen.canvas)).setOrigin(0);
    this.container.add(image);
    return { pen, image };
  }
}

function paintDrape(pen: Pen, cloth: Drape["cloth"], shape: HTMLCanvasElement | undefined): void {
  const { width, height } = pen.canvas;
  pen.globalCompositeOperation = "copy";
  if (typeof cloth === "number") {
    pen.fillStyle = css(cloth);
    pen.fillRect(0, 0, width, height);
  } else pen.drawImage(cloth, 0, 0, width, height);
  pen.globalCompositeOperation = "destination-in";
  if (shape) pen.drawImage(shape, 0, 0, width, height);
}
