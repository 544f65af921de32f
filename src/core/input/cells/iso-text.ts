/** An ISO date, with as much of the time as is not zero. */
export function isoText(time: number): string {
  const text: string | null = new Date(time).toJSON();
  return text?.replace(/(T00:00:00\.000|(:00)?\.000)?Z$/, '') ?? String(time);
}
