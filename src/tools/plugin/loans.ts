/** Changes to the host's objects that last only while one frame is drawn, so that the host's own code never meets them. */
export class Loans {
  private readonly repayments: (() => void)[] = [];

  set<Owner extends object>(owner: Owner, values: Partial<Owner>): void {
    const before = Object.fromEntries(Object.keys(values).map((key) => [key, owner[key as keyof Owner]]));
    this.repayments.push(() => Object.assign(owner, before));
    Object.assign(owner, values);
  }

  repay(): void {
    for (const repay of this.repayments.splice(0).reverse()) repay();
  }
}
