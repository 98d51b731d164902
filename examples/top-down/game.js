import { MoonstagePlugin } from "moonstage/phaser";
import Phaser from "phaser";

class Yard extends Phaser.Scene {
  preload() {
    for (const name of ["yard", "gate", "wren", "guard"]) this.load.svg(name, `${name}.svg`, { scale: 2 });
    this.load.text("gate.lua", "gate.lua");
  }

  create() {
    const put = (name, x, y) => this.add.image(x, y, name).setScale(0.5);
    put("yard", 640, 450);
    const gate = put("gate", 760, 250);
    this.wren = put("wren", 330, 560);
    this.cursors = this.input.keyboard.createCursorKeys();
    this.cameras.main.setBounds(0, 0, 1280, 900).startFollow(this.wren);
    this.moonstage
      .actor("wren", this.wren, { name: "Wren", speed: 140 })
      .actor("guard", put("guard", 760, 330), { name: "Guard", color: 0x5b7bd5 })
      .register("SetGateOpen", ["boolean"], (open) => gate.setVisible(!open))
      .on("line", ({ speaker, text }) => console.log(`${speaker}: ${text}`));
    this.moonstage.play("gate.lua").then((outcome) => console.log(`The end: ${outcome}`));
  }

  update(_, ms) {
    const { left, right, up, down } = this.cursors;
    const px = this.moonstage.inScene ? 0 : ms * 0.2;
    this.wren.setPosition(
      this.wren.x + px * (right.isDown - left.isDown),
      this.wren.y + px * (down.isDown - up.isDown),
    );
  }
}

const plugins = { scene: [{ key: "moonstage", plugin: MoonstagePlugin, mapping: "moonstage" }] };
window.game = new Phaser.Game({
  width: 960,
  height: 540,
  scale: { mode: Phaser.Scale.FIT, autoCenter: 1 },
  scene: Yard,
  plugins,
});
