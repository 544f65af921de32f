export const VOTES = { Yes: 12, No: 8 };

export const READINGS = [
  { hour: 0, inside: 20 },
  { hour: 1, inside: 21 },
  { hour: 2, inside: 22 },
];

export const PLOT_OPTIONS = { title: 'Readings' };
