/** What a pixel of land is made of. */
export const CELL = { air: 0, solid: 1, indestructible: 2, ice: 3, bouncy: 4 } as const;
export type Cell = (typeof CELL)[keyof typeof CELL];
