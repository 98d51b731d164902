// Draws the masks of our campaign's maps: `node build/draw-maps.js`. The theme gives the land its look.
import { mkdirSync, writeFileSync } from "node:fs";
import { encode } from "fast-png";

const MAPS_FOLDER = new URL("../campaigns/A_Dented_Star/Maps/", import.meta.url);
// The least land that Hedgewars makes, so a pixel of the mask is the same (x, y) in a script.
const WIDTH = 2048;
const HEIGHT = 1024;
const ROUNDINGS = 4;

const [AIR, SOIL, ROCK] = [0, 1, 2];
/** Red is indestructible. Paths are made of it, so that no blast can cut the player off. */
const COLOURS = { [AIR]: [0, 0, 0, 0], [SOIL]: [255, 255, 255, 255], [ROCK]: [255, 0, 0, 255] };

const brush = (paint) => (outline) => ({ outline, paint });
const rock = brush(() => ROCK);
const air = brush(() => AIR);
const rubble = brush((cell) => (cell === AIR ? SOIL : cell));
const soften = brush((cell) => (cell === ROCK ? SOIL : cell));

/** Outlines are painted in order. Each corner is rounded, unless it ends in `!`. */
const MAPS = {
  Wick_Hill: [
    rock(`20,1040! 70,960 40,900 60,850 130,838! 250,838! 320,842 400,856 470,860! 640,860! 700,850 760,862 800,866!
      826,866 830,890 806,930 790,980 815,1040!`),
    soften("450,840! 590,840! 580,866 520,880 455,870"),
    rock(`880,1040! 905,980 890,930 866,892 870,868 896,868! 960,868 1030,842 1070,838! 1200,838! 1202,800
      1200,774 1204,764 1224,764! 1300,760 1380,764 1450,790 1520,832 1580,850! 2060,850! 2060,1040! 1470,1040!
      1480,960 1440,880 1350,840 1270,880 1240,960 1255,1040!`),
    rock(`2060,860! 1990,860! 1985,790 1930,756 1850,770 1800,772 1785,730 1830,660 1850,570 1910,530 1940,430
      2000,380 2060,370!`),
    rubble("1800,856! 1785,810 1805,764 1850,760 1868,810 1858,856!"),
    rock("650,640 720,626 810,636 820,662 780,680 745,735 715,690 660,672"),
    rock("930,560 990,548 1040,560 1030,585 990,625 965,590 930,582"),
    rock("1440,520 1520,500 1630,516 1640,545 1590,570 1550,640 1505,580 1445,556"),
  ],
  Old_Mine: [
    rock("-10,-10! 2060,-10! 2060,1040! -10,1040!"),
    air(`90,480! 60,420 100,350 170,320 205,372! 230,310 310,290 345,350! 375,285 470,250 560,200 610,290! 650,200
      760,240 800,380 770,520 820,620 900,640 935,710! 965,620 1060,570 1100,670! 1135,560 1240,530 1285,640!
      1320,545 1420,590 1455,690! 1490,640 1580,690 1650,770 1720,786! 1800,786! 1870,740 1900,600 1890,300
      1910,-10! 2000,-10! 1985,300 2010,600 2000,860! 1510,860! 1484,860 1480,886 1515,940 1500,1040! 930,1040!
      915,940 954,886 950,860 924,860! 780,860! 660,872 540,860 470,800 450,700 490,600 480,545 545,505 545,480
      515,480! 400,486 280,474 180,480`),
    rock("1010,860! 1064,860! 1088,860 1086,884 1058,905 1036,945 1015,902 988,884 988,860"),
    rock("1150,860! 1290,860! 1318,860 1316,884 1270,896 1215,905 1180,935 1155,898 1124,884 1124,860"),
    rock("1378,860! 1420,860! 1446,860 1444,884 1418,902 1400,938 1380,900 1354,884 1354,860"),
    rock("1235,1040! 1250,1000 1262,996! 1282,996! 1294,1000 1308,1040!"),
    rubble("1728,866! 1738,820 1730,780! 1776,780! 1768,820 1778,866!"),
  ],
  Snuff_Peak: [
    rock(`250,1040! 330,900 350,760 410,660 440,560 500,530 560,600 640,640 650,690 590,690 530,690 505,730 510,780!
      860,780! 890,788 930,790 960,780! 1015,780! 1065,756! 1140,756! 1230,722 1290,716! 1700,716! 1750,716
      1755,760 1690,810 1660,900 1720,1040! 1480,1040! 1490,950 1420,880 1330,890 1280,960 1290,1040!`),
    soften("800,740! 1170,720! 1170,760! 1060,776 990,800 880,802 800,786!"),
    rock("780,520 850,506 930,518 935,545 890,565 860,620 830,570 782,550"),
    rock("90,700 160,686 230,700 220,730 175,785 140,735 92,724"),
    rock("1830,560 1890,548 1960,560 1950,590 1905,640 1875,596 1832,584"),
  ],
};

function corners(outline) {
  return outline.split(/\s+/).map((corner) => {
    const [x, y] = corner.split(",").map((number) => Number.parseInt(number, 10));
    return { x, y, sharp: corner.endsWith("!") };
  });
}

/** Chaikin's corner cutting. */
function rounded(points, times) {
  if (times === 0) return points;
  const towards = (from, to) => ({ x: from.x + (to.x - from.x) / 4, y: from.y + (to.y - from.y) / 4 });
  const cut = (point, index) =>
    point.sharp ? [point] : [towards(point, points.at(index - 1)), towards(point, points[(index + 1) % points.length])];
  return rounded(points.flatMap(cut), times - 1);
}

/** Where an outline crosses a row, from left to right. */
function crossings(points, y) {
  const crossing = (to, index) => {
    const from = points.at(index - 1);
    return from.y <= y === to.y <= y ? [] : [from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)];
  };
  return points.flatMap(crossing).sort((a, b) => a - b);
}

function draw(shapes) {
  const cells = new Uint8Array(WIDTH * HEIGHT);
  for (const { outline, paint } of shapes) {
    const points = rounded(corners(outline), ROUNDINGS);
    for (let y = 0; y < HEIGHT; y++) {
      const row = cells.subarray(y * WIDTH, (y + 1) * WIDTH);
      const edges = crossings(points, y + 0.5).map((x) => Math.max(0, Math.min(WIDTH, Math.round(x))));
      for (let edge = 0; edge < edges.length; edge += 2) {
        for (let x = edges[edge]; x < edges[edge + 1]; x++) row[x] = paint(row[x]);
      }
    }
  }
  const data = new Uint8Array(cells.length * 4);
  for (const [index, cell] of cells.entries()) data.set(COLOURS[cell], index * 4);
  return encode({ width: WIDTH, height: HEIGHT, data }, { zlib: { level: 9 } });
}

for (const [name, shapes] of Object.entries(MAPS)) {
  const folder = new URL(`${name}/`, MAPS_FOLDER);
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL("mask.png", folder), draw(shapes));
}
