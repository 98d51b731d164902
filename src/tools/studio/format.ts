/** Story time as `1:02.500`. */
export function clock(tick: number): string {
  return `${Math.floor(tick / 60_000)}:${((tick % 60_000) / 1000).toFixed(3).padStart(6, "0")}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
