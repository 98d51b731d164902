/** Changes to the host's objects that last only while one frame is drawn, so that the host's own code never sees them. */
export class FrameOverrides {
  private readonly originals: [owner: object, values: object][] = [];

  set<Owner extends object>(owner: Owner, values: Partial<Owner>): void {
    this.originals.push([
      owner,
      Object.fromEntries(Object.keys(values).map((key) => [key, owner[key as keyof Owner]])),
    ]);
    Object.assign(owner, values);
  }

  restore(): void {
    for (const [owner, values] of this.originals.splice(0).reverse()) Object.assign(owner, values);
  }
}
