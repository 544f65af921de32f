/** What every spelling of a keyword has in common: snake, kebab and camel case, or lower-cased by a framework. */
export function squashed(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

export function kebabCase(name: string): string {
  return name.replaceAll('_', '-');
}

export function camelCase(name: string): string {
  return name.replace(/_(.?)/g, (_, first: string) => first.toUpperCase());
}

export const CSS_PREFIX = '--nickel-';

export function cssProperty(name: string): string {
  return CSS_PREFIX + kebabCase(name);
}
