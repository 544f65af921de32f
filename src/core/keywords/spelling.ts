/** What every spelling of a keyword has in common: snake, kebab and camel case, or lower-cased by a framework. */
export function squashed(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

export function kebabCase(name: string): string {
  return name.replaceAll('_', '-');
}

export function camelCase(name: string): string {
  const words = name.split('_');
  let joined = words[0];
  for (let at = 1; at < words.length; at++)
    joined += words[at].charAt(0).toUpperCase() + words[at].slice(1);
  return joined;
}

export const CSS_PREFIX = '--nickel-';

export function cssProperty(name: string): string {
  return CSS_PREFIX + kebabCase(name);
}
