export const LANGUAGES = [
  'de',
  'fr',
  'es',
  'pt',
  'it',
  'nl',
  'ja',
  'zh',
  'ar',
] as const;

/** One English phrase in each other built-in language. The translations are machine-made. */
export type Translation = Readonly<Record<(typeof LANGUAGES)[number], string>>;
