/**
 * One value a process. A module's own variables will not do: the launcher and each of Next's bundles
 * load separate copies of the module.
 */
export function processWide<Value>(name: string, create: () => Value): Value {
  const key = Symbol.for(`evenhand.${name}`);
  const values = globalThis as Record<symbol, Value | undefined>;
  return (values[key] ??= create());
}
