// Only + - * and /, which every JavaScript engine rounds alike. Math.sin may differ between browsers.

export function sinDegrees(degrees: number): number {
  const turned = degrees - Math.floor((degrees + 90) / 360) * 360;
  const x = ((turned > 90 ? 180 - turned : turned) * Math.PI) / 180;
  let sum = 1;
  for (let n = 21; n > 1; n -= 2) sum = 1 - (sum * x * x) / (n * (n - 1));
  return x * sum;
}

export function cosDegrees(degrees: number): number {
  return sinDegrees(degrees + 90);
}
