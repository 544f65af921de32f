const example = (name, src, title, note, spec) => ({
  name,
  tag: 'five-cent-plot',
  title,
  note,
  src,
  spec,
});

export default [
  example(
    'layers-annotated',
    'us-employment.csv',
    'An annotated chart',
    'Notes are given in data values, and find their own room. On a phone the long ones move under the chart.',
    {
      x: 'month',
      y: 'nonfarm',
      label_y: 'Jobs outside farming, in thousands',
      annotations: [
        { text: 'Recession', x: ['2007-12-01', '2009-06-01'] },
        { text: 'Peak of January 2008', y: 138419 },
        {
          text: 'In two years, 8.7 million jobs are gone',
          x: '2010-02-01',
          y: 129726,
        },
        {
          text: 'May 2014: the count passes its old peak',
          x: '2014-05-01',
          y: 138556,
        },
      ],
      title: 'Six years to win the jobs back',
      subtitle: 'Employment in the United States, seasonally adjusted',
      caption: 'Source: Bureau of Labor Statistics, by way of vega-datasets',
    },
  ),
  example(
    'layers-area',
    'iowa-electricity.csv',
    'Stacked areas',
    'Point at a year for every source and their total. normalize shows shares.',
    {
      kind: 'area',
      x: 'year',
      y: 'net_generation',
      legend: 'source',
      stacked: true,
      label_y: 'Electricity generated, in GWh',
      title: `Renewables grew from 4% to 39% of Iowa's electricity`,
      caption:
        'Source: US Energy Information Administration, by way of vega-datasets',
    },
  ),
  example(
    'layers-bars-and-line',
    'seattle-weather.csv',
    'Bars with a line',
    'Each layer has its own kind and column, and the line has an axis of its own.',
    {
      x: 'month(date)',
      filter: 'date >= "2015-01-01"',
      layers: [
        { kind: 'bar', y: 'precipitation' },
        { kind: 'line', y: 'temp_max', stat: 'mean', axis: 'y2' },
      ],
      column_labels: {
        precipitation: 'Rain (mm)',
        temp_max: 'Mean daily high (°C)',
      },
      title: `Seattle's warm months are its dry ones`,
      subtitle: 'The weather of 2015',
      caption: 'Source: NOAA, by way of vega-datasets',
    },
  ),
  example(
    'layers-bubbles',
    'gapminder-health-income.csv',
    'Bubbles and a trend',
    'size_by makes a column the area of the markers. The second layer is one fit through all regions.',
    {
      x: 'income',
      y: 'health',
      layers: [
        { kind: 'scatter', legend: 'region', size_by: 'population' },
        { kind: 'scatter', markers: false, legend: false, fit: 'log' },
      ],
      ax_scale: 'logx',
      column_labels: {
        income: 'Income per person ($)',
        health: 'Life expectancy (years)',
        population: 'Population',
      },
      legend_labels: {
        america: 'Americas',
        east_asia_pacific: 'East Asia and Pacific',
        europe_central_asia: 'Europe and Central Asia',
        middle_east_north_africa: 'Middle East and North Africa',
        south_asia: 'South Asia',
        sub_saharan_africa: 'Sub-Saharan Africa',
      },
      title: 'People in richer countries live longer',
      caption: 'Source: Gapminder, by way of vega-datasets',
    },
  ),
];
