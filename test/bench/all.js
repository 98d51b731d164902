// Every figure of docs/performance.md. `npm run bench -- NAME...` runs only those benchmarks.
const NAMES = [
  "scenes",
  "skip",
  "frames",
  "tick",
  "seek",
  "scaling",
  "folders",
  "memory",
  "download",
  "maps",
  "studio",
];

const wanted = process.argv.length > 2 ? process.argv.slice(2) : NAMES;
const unknown = wanted.find((name) => !NAMES.includes(name));
if (unknown) {
  console.error(`there is no benchmark ${unknown}; there are: ${NAMES.join(" ")}`);
  process.exit(2);
}

for (const name of wanted) {
  const { default: benchmark } = await import(`./${name}.js`);
  for (const { what, measured, target, holds } of await benchmark()) {
    console.log(`${holds ? "holds " : "MISSES"}  ${what}: ${measured} (${target})`);
    if (!holds) process.exitCode = 1;
  }
}
