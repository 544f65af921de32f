/**
 * Gives `getters` the other fields of `fields`. It stands for `{ ...fields, get name() {} }`, whose first
 * getter V8 keeps in a shape that all such objects share, and with it a removed chart and its data.
 */
export function withGetters<Fields extends object, Getters extends object>(
  fields: Fields,
  getters: Getters,
): Fields & Getters {
  for (const [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(getters, name)) Reflect.set(getters, name, value);
  }
  return getters as Fields & Getters;
}
