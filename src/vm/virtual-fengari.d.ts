/** Made by build/fengari.ts, and given its types by ./fengari.ts. */
declare module "virtual:fengari" {
  export const lua: unknown;
  export const lauxlib: unknown;
  export const lualib: unknown;
  export const TValue: unknown;
  export const luaO_nilobject: unknown;
  export const TString: unknown;
  export const luaG_runerror: unknown;
  export const Proto: unknown;
  export const ldo: unknown;
  export const lstate: unknown;
  export const lvm: unknown;
  export const ltable: object;
  export const hooks: object;
}
