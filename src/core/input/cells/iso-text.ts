/** An ISO date, with as much of the time as is not zero. */
export function isoText(time: number): string {
  const whole = Math.floor(time);
  const text: string | null = new Date(whole).toJSON();
  if (!text) return String(time);
  const microseconds = Math.min(999, Math.round((time - whole) * 1000));
  return microseconds
    ? text.replace('Z', String(microseconds).padStart(3, '0'))
    : text.replace(/(T00:00:00\.000|(:00)?\.000)?Z$/, '');
}
