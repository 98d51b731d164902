import { TURN } from "./geometry.ts";

export function oval(x: number, y: number, radiusX: number, radiusY = radiusX, angle = 0): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, radiusX, radiusY, angle, 0, TURN);
  return path;
}

/** `corner` is the radius of its corners. */
export function rect(x: number, y: number, width: number, height: number, corner: number): Path2D {
  const path = new Path2D();
  path.roundRect(x, y, width, height, corner);
  return path;
}

export function star(x: number, y: number, outer: number, inner: number, points = 5): Path2D {
  const path = new Path2D();
  for (let corner = 0; corner < 2 * points; corner++) {
    const [radius, angle] = [corner % 2 ? inner : outer, (corner / points) * Math.PI];
    path.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
  }
  path.closePath();
  return path;
}
