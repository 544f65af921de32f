import type { Spec } from '../../src/core/keywords/keyword.js';
import { csvOf } from '../../src/core/scene/csv.js';
import type { Cell } from '../../src/core/scene/scene.js';
import { fetchBytes } from '../steps/data-step.js';
import type { Work } from '../steps/draft.js';

export interface Sample {
  readonly name: string;
  readonly src: string;
  readonly tag: string;
  readonly keywords: Spec;
}

export const SAMPLES: readonly Sample[] = [
  {
    name: 'Electricity',
    src: 'iowa-electricity.csv',
    tag: 'bar-100',
    keywords: {
      bar: 'year',
      label: 'source',
      value: 'net_generation',
      colors: '#8a8f98,#f2a43a,#2b8a6b',
      title: 'Renewables grew from 4% to 39% of Iowa’s power',
      caption: 'Source: U.S. Energy Information Administration',
      data_labels: true,
    },
  },
  {
    name: 'Penguins',
    src: 'penguins.json',
    tag: 'waffle-chart',
    keywords: {
      label: 'Species',
      count: true,
      rows: 10,
      title: 'Adelies are the commonest penguins at Palmer',
      caption: 'Source: Palmer Station Antarctica LTER',
    },
  },
  {
    name: 'Cars',
    src: 'cars.json',
    tag: 'five-cent-plot',
    keywords: {
      kind: 'scatter',
      x: 'Horsepower',
      y: 'Miles_per_Gallon',
      legend: 'Origin',
      labelfy: true,
      title: 'More power, fewer miles',
      caption: 'Source: StatLib',
    },
  },
  {
    name: 'Barley',
    src: 'barley.json',
    tag: 'sun-burst',
    keywords: {
      path: ['site', 'year'],
      value: 'yield',
      title: 'Waseca led the barley trials',
      caption: 'Source: Immer, Hayes and Powers (1934)',
    },
  },
];

export async function sampleWork(sample: Sample): Promise<Work> {
  const { tag, keywords } = sample;
  return { tag, keywords, text: await sampleText(sample), isSample: true };
}

/** As CSV, like what a visitor would paste. */
async function sampleText({ src }: Sample): Promise<string> {
  const text = new TextDecoder().decode(await fetchBytes(src));
  if (src.endsWith('.csv')) return text;
  const rows: Record<string, Cell>[] = JSON.parse(text);
  const columns = Object.keys(rows[0]);
  return csvOf({
    columns,
    length: rows.length,
    row: (index) => columns.map((name) => rows[index][name]),
  });
}
