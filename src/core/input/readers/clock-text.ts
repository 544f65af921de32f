/** A time of day or a span in seconds, as a file would write it: `09:30:00`, `36:00:00.25`. */
export function clockText(seconds: number): string {
  const micro = Math.round(Math.abs(seconds) * 1e6);
  const pad = (count: number, digits = 2): string =>
    String(Math.floor(count)).padStart(digits, '0');
  const fraction = `.${pad(micro % 1e6, 6)}`.replace(/\.?0+$/, '');
  const clock = [micro / 3.6e9, (micro / 6e7) % 60, (micro / 1e6) % 60].map(
    (count) => pad(count),
  );
  return (seconds < 0 ? '-' : '') + clock.join(':') + fraction;
}
