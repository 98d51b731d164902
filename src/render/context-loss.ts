import type Phaser from "phaser";

const MESSAGE = "The browser has lost the picture, so the story is waiting. If it does not come back, reload the page.";
const STYLE = `position:absolute;box-sizing:border-box;display:grid;place-items:center;padding:1em 15%;
  background:#10132b;color:#fff;font:1.25rem/1.5 system-ui,sans-serif;text-align:center;pointer-events:none`;

/** A browser may take a game's WebGL context away, as when the graphics driver restarts. Nothing can be drawn until it is back. */
export class ContextLoss {
  private notice?: HTMLElement;

  constructor(private readonly game: Phaser.Game) {}

  /** Whether the story must wait. Ask on each frame: it also keeps a notice over the canvas for as long as that is so. */
  check(): boolean {
    const { canvas, renderer } = this.game;
    // The context knows of its loss before Phaser is told, and Phaser is ready again only after the context is.
    const lost = Boolean(
      renderer && "gl" in renderer && renderer.gl && (renderer.contextLost || renderer.gl.isContextLost()),
    );
    if (lost) this.showNotice(canvas);
    else this.removeNotice();
    return lost;
  }

  removeNotice(): void {
    this.notice?.remove();
    this.notice = undefined;
  }

  private showNotice(canvas: HTMLCanvasElement): void {
    if (!this.notice) {
      this.notice = Object.assign(document.createElement("div"), { role: "alert", textContent: MESSAGE });
      canvas.after(this.notice);
    }
    const { offsetLeft: left, offsetTop: top, offsetWidth: width, offsetHeight: height } = canvas;
    this.notice.style.cssText = `${STYLE};left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
  }
}
