export interface Reading {
  hour: number;
  inside: number;
  outside: number;
}

export const VOTES = { Yes: 12, No: 8 };

export const BUDGET = { Staff: { Pay: 60, Travel: 10 }, Rent: 30 };

export const ANSWERS = {
  North: { Agree: 3, Disagree: 1 },
  South: { Agree: 2, Disagree: 2 },
};

export function readingAt(hour: number): Reading {
  return { hour, inside: 20 + (hour % 3), outside: 5 + (hour % 24) };
}

export function firstReadings(count: number): Reading[] {
  return Array.from({ length: count }, (_, hour) => readingAt(hour));
}
