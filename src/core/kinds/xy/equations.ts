// Writes a fit's equation with as many digits as it takes to give the drawn line back.
import type { Range } from '../../charts/plot/kind.js';
import { dateLabels } from '../../format/date-format.js';
import { formatBySpec } from '../../format/format-spec.js';
import { numberFormat, roundedNumber } from '../../format/number-format.js';
import type { Say } from '../../format/words.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../input/cells/durations.js';
import { fitModel, modelValue, type Fit } from '../../stats/fit-models.js';
import type { XYPanel } from './keywords.js';

/** The limits of a fit's axes. */
export interface FitFrame {
  readonly x: Range;
  readonly y: Range;
  readonly isTime: boolean;
}

/** What an equation counts in: x itself, or units from an origin. */
interface Variable {
  readonly origin: number;
  readonly unit: number;
}

const YEAR = 365.25 * DAY;
/** The share of the y axis by which the written equation may miss the line. */
const TOLERANCE = 0.002;
/** The same for the three decimal places of the Python library, which stand unless they mislead. */
const CODE_TOLERANCE = 0.015;
const FEWEST_DIGITS = 3;
/** An equation that needs more counts x from a round number near the data. */
const MOST_DIGITS = 12;
const SAMPLES = 24;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The lines that `fit_eqn` and `fit_rsq` ask for. */
export function equationLines(
  fit: Fit,
  frame: FitFrame,
  { options, context }: XYPanel,
): string[] {
  const { locale, say } = context;
  const isCode = options.fit_notation === 'code';
  const lines: string[] = [];
  if (options.fit_eqn && fit.model !== 'lowess') {
    const countsTime = frame.isTime && !/power|log/.test(`${fit.model}`);
    lines.push(
      ...(countsTime
        ? overTime(fit, frame, isCode, locale, say)
        : [overNumbers(fit, frame, isCode, locale)]),
    );
  }
  if (options.fit_rsq) {
    const rsq = roundedNumber(fit.rsq, 4, locale);
    lines.push(isCode ? `R^2=${rsq}` : `R² = ${rsq}`);
  }
  return lines;
}

function overNumbers(
  fit: Fit,
  frame: FitFrame,
  isCode: boolean,
  locale: string,
): string {
  const itself = { origin: 0, unit: 1 };
  if (isCode && typeof fit.model === 'number') {
    const terms = inThreePlaces(fit.coefficients, frame.x, locale);
    const values = terms.map(({ value }) => value);
    if (errorOf(fit, values, itself, frame) <= CODE_TOLERANCE)
      return equation(fit, values, 'x', isCode, (_, at) =>
        terms[at].text.replace(/^\W*[-−]/, ''),
      );
  }
  const write = (value: number): string => written(value, isCode, locale);
  const plain = shortest(fit, fit.coefficients, itself, frame);
  if (plain || /power|log/.test(`${fit.model}`))
    return equation(fit, plain ?? fit.coefficients, 'x', isCode, write);

  const [low, high] = fit.range;
  const step = 10 ** Math.floor(Math.log10(high - low));
  const origin = +(Math.round((low + high) / 2 / step) * step).toPrecision(15);
  const sign = origin < 0 ? '+' : isCode ? '-' : '−';
  const x = `(${['x', sign, write(Math.abs(origin))].join(isCode ? '' : ' ')})`;
  return equation(
    fit,
    restated(fit, { origin, unit: 1 }, frame),
    x,
    isCode,
    write,
  );
}

/** A straight line as "315 + 1.5 per year since 1958"; any other in t, with a line that says what t is. */
function overTime(
  fit: Fit,
  frame: FitFrame,
  isCode: boolean,
  locale: string,
  say: Say,
): string[] {
  const [first, last] = fit.range;
  const unit = timeUnit(first, last - first, say);
  const [since] = dateLabels([unit.origin], locale);
  const values = restated(fit, unit, frame);
  const write = (value: number): string => written(value, isCode, locale);
  const signed = (value: number): string =>
    `${value < 0 ? '−' : '+'}${write(Math.abs(value))}`;
  if (fit.model === 1) {
    const [slope, start] = values;
    const rate = unit.rate(signed(slope).replace(/^./, '$& '));
    const line = say('{rate} since {date}', { rate, date: since });
    return [`y = ${signed(start).replace('+', '')} ${line}`];
  }
  const lines = [
    equation(fit, values, 't', isCode, write),
    unit.meaning(since),
  ];
  if (fit.model !== 'exponential') return lines;
  const growth = +(100 * Math.expm1(values[1])).toPrecision(FEWEST_DIGITS);
  return [...lines, unit.rate(`${signed(growth)}%`)];
}

interface TimeUnit extends Variable {
  rate(amount: string): string;
  meaning(date: string): string;
}

/** The largest unit that a span has a few of, counted from a round date. */
function timeUnit(first: number, span: number, say: Say): TimeUnit {
  const start = new Date(first);
  const floored = (unit: number): Variable => ({
    unit,
    origin: Math.floor(first / unit) * unit,
  });
  if (span >= 2 * YEAR) {
    return {
      unit: YEAR,
      origin: new Date(0).setUTCFullYear(start.getUTCFullYear()),
      rate: (amount) => say('{amount} per year', { amount }),
      meaning: (date) => say('t: years since {date}', { date }),
    };
  }
  if (span >= 120 * DAY) {
    return {
      unit: YEAR / 12,
      origin: new Date(0).setUTCFullYear(
        start.getUTCFullYear(),
        start.getUTCMonth(),
      ),
      rate: (amount) => say('{amount} per month', { amount }),
      meaning: (date) => say('t: months since {date}', { date }),
    };
  }
  if (span >= 2 * DAY) {
    return {
      ...floored(DAY),
      rate: (amount) => say('{amount} per day', { amount }),
      meaning: (date) => say('t: days since {date}', { date }),
    };
  }
  if (span >= 2 * HOUR) {
    return {
      ...floored(HOUR),
      rate: (amount) => say('{amount} per hour', { amount }),
      meaning: (date) => say('t: hours since {date}', { date }),
    };
  }
  if (span >= 2 * MINUTE) {
    return {
      ...floored(MINUTE),
      rate: (amount) => say('{amount} per minute', { amount }),
      meaning: (date) => say('t: minutes since {date}', { date }),
    };
  }
  return {
    ...floored(SECOND),
    rate: (amount) => say('{amount} per second', { amount }),
    meaning: (date) => say('t: seconds since {date}', { date }),
  };
}

/** Places across the fitted points, closer together at the ends, where a polynomial swings. */
function samplesOf({ range: [low, high] }: Fit): Float64Array {
  return Float64Array.from(
    { length: SAMPLES },
    (_, at) =>
      low + ((high - low) * (1 - Math.cos((Math.PI * at) / (SAMPLES - 1)))) / 2,
  );
}

/** The rounded coefficients of the same line in another variable. */
function restated(
  fit: Fit,
  variable: Variable,
  frame: FitFrame,
): readonly number[] {
  const places = samplesOf(fit);
  const { coefficients = fit.coefficients } =
    fitModel(
      fit.model,
      places.map((x) => (x - variable.origin) / variable.unit),
      places.map((x) => fit.at(x)),
    ).fit ?? {};
  return shortest(fit, coefficients, variable, frame) ?? coefficients;
}

/** The coefficients with the fewest digits that keep to the line, and 0 for any that is only float noise. */
function shortest(
  fit: Fit,
  coefficients: readonly number[],
  variable: Variable,
  frame: FitFrame,
): number[] | undefined {
  const cleaned = coefficients.map((value, at) =>
    errorOf(fit, coefficients.with(at, 0), variable, frame) < 1e-9 ? 0 : value,
  );
  for (let digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
    const values = cleaned.map((value) =>
      // A whole part is not padded with zeros that look like digits.
      Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e9
        ? Math.round(value)
        : +value.toPrecision(digits),
    );
    if (errorOf(fit, values, variable, frame) <= TOLERANCE) return values;
  }
  return undefined;
}

/** How far some coefficients miss the line, as a share of the y axis; for growth, of the value itself if that is less. */
function errorOf(
  fit: Fit,
  coefficients: readonly number[],
  { origin, unit }: Variable,
  { y: [low, high] }: FitFrame,
): number {
  const isGrowth = fit.model === 'exponential' || fit.model === 'power';
  const errors = samplesOf(fit).map((x) => {
    const y = fit.at(x);
    const miss = modelValue(fit.model, coefficients, (x - origin) / unit) - y;
    return (
      Math.abs(miss) / Math.min(high - low, isGrowth ? Math.abs(y) : Infinity)
    );
  });
  return Math.max(...errors);
}

/** As the Python library rounds them. One that rounds to nothing and yet matters takes an exponent. */
function inThreePlaces(
  coefficients: readonly number[],
  limits: Range,
  locale: string,
): { value: number; text: string }[] {
  const reach = Math.max(...limits.map(Math.abs));
  const sizes = coefficients.map(
    (value, at) => Math.abs(value) * reach ** (coefficients.length - 1 - at),
  );
  return coefficients.map((value, at) =>
    Math.abs(value) < 0.0005 && sizes[at] > Math.max(...sizes) / 100
      ? {
          value: +value.toPrecision(3),
          text: formatBySpec(value, '.2e', locale),
        }
      : { value: +value.toFixed(3), text: roundedNumber(value, 3, locale) },
  );
}

/** All the digits of a rounded number, with no separators. */
function written(value: number, isCode: boolean, locale: string): string {
  const size = Math.abs(value);
  const isExtreme = size >= 1e12 || (size > 0 && size < 1e-5);
  const text = numberFormat(locale, {
    useGrouping: false,
    maximumSignificantDigits: 17,
    ...(isExtreme && { notation: 'scientific' }),
  }).format(value);
  return isCode ? text : text.replaceAll('-', '−');
}

/** `y = 1.5x² − 0.25x + 3`, or as code `y=1.5*x^2-0.25*x+3.0`. `write` is given each coefficient's size. */
function equation(
  { model }: Fit,
  coefficients: readonly number[],
  x: string,
  isCode: boolean,
  write: (size: number, at: number) => string,
): string {
  const [minus, times, space] = isCode ? ['-', '*', ''] : ['−', '', ' '];
  const number = (at: number): string =>
    (coefficients[at] < 0 ? minus : '') + write(Math.abs(coefficients[at]), at);
  const start = `y${space}=${space}`;
  const by = isCode ? '*' : ' × ';
  if (model === 'exponential')
    return `${start}${number(0)}${by}exp(${number(1)}${times}${x})`;
  if (model === 'power') {
    const power = coefficients[1] < 0 ? `(${number(1)})` : number(1);
    return `${start}${number(0)}${times}${x}^${power}`;
  }

  const factorOf = (power: number): string => {
    if (!power) return '';
    if (model === 'log') return `${by}ln(${x})`;
    if (power === 1) return times + x;
    const raised = `${power}`.replace(/\d/g, (digit) => SUPERSCRIPTS[+digit]);
    return times + x + (isCode ? `^${power}` : raised);
  };
  const terms = coefficients
    .map((value, at) => ({ value, at }))
    .filter(({ value }) => isCode || value !== 0)
    .map(({ value, at }, place) => {
      const sign = value < 0 ? minus : '+';
      const lead = place ? space + sign + space : value < 0 ? minus : '';
      return (
        lead +
        write(Math.abs(value), at) +
        factorOf(coefficients.length - 1 - at)
      );
    });
  return start + (terms.join('') || write(0, 0));
}
