/** A column's name as lower-case words with single spaces: "created at" for `createdAt` and `Created_At`. */
export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d#%]+/gu, ' ')
    .trim();
}
