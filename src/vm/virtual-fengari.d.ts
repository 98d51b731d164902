/** Made by build/fengari.ts. Only ./fengari.ts imports it, and gives it its types. */
declare module "virtual:fengari";
