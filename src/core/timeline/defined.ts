/** Leaves out what is undefined, so that a snapshot is the same after a trip through JSON. */
export function defined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
