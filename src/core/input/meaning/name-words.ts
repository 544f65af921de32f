/** A column's name as lower-case words with single spaces: "created at" for `createdAt` and `Created_At`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z\d#%\xb0\xc0-\uffff]+/g, ' ')
    .trim();
}
