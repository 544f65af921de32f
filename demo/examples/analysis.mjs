const tag = 'five-cent-plot';

const PENGUINS =
  'Source: Palmer Station Antarctica LTER; Gorman, Williams and Fraser (2014)';
const CARS = 'Source: StatLib, 1983 ASA Data Exposition';

export default [
  {
    name: 'overview-movies',
    tag,
    title: 'Any table at a glance',
    note: 'Each column gets the panel that suits it: counts, a histogram, a log scale or a calendar.',
    src: 'movies.json',
    spec: {
      kind: 'overview',
      title: 'What is in a table of films',
      caption: 'Source: vega-datasets',
    },
  },
  {
    name: 'overview-penguins',
    tag,
    title: 'Chosen panels, one legend',
    note: 'A panel is a column or a pair of them, and the legend splits them all.',
    src: 'penguins.json',
    spec: {
      kind: 'overview',
      title: 'Gentoos are the heavy ones, and live on one island',
      caption: PENGUINS,
      legend: 'Species',
      columns_to_plot: [
        'Island',
        'Body Mass (g)',
        ['Beak Length (mm)', 'Beak Depth (mm)'],
      ],
      titles: ['Island', 'Body mass (g)', 'Beak shape'],
    },
  },
  {
    name: 'dendrogram-flights',
    tag,
    title: 'A tree of 5,000 rows',
    note: 'Branches too narrow to tell apart become wedges. Zoom in to open them.',
    src: 'flights-5k.json',
    spec: {
      kind: 'dendrogram',
      title: '5,000 flights fall into four groups',
      subtitle: 'Ward’s clustering by delay and distance',
      caption: 'Source: U.S. Bureau of Transportation Statistics',
      xlabel: 'Flights',
    },
  },
  {
    name: 'dendrogram-penguins',
    tag,
    title: 'A tree against known groups',
    note: 'With a legend, a branch that holds one category alone has its colour.',
    src: 'penguins.json',
    spec: {
      kind: 'dendrogram',
      title: 'Four measurements all but recover the species',
      caption: PENGUINS,
      legend: 'Species',
      xlabel: 'Penguins',
    },
  },
  {
    name: 'clusters-cars',
    tag,
    title: 'What sets clusters apart',
    note: 'The size of each cluster, then each variable stacked by cluster.',
    src: 'cars.json',
    spec: {
      kind: 'clusters',
      title: 'Cars cluster by the size of their engines',
      caption: CARS,
      criterion: 'maxclust',
      level: 3,
      exclude: 'Acceleration',
    },
  },
  {
    name: 'pca-penguins',
    tag,
    title: 'Principal components',
    note: 'The category is guessed, and each group is named at its centre.',
    src: 'penguins.json',
    spec: {
      kind: 'pca',
      title: 'One component sets the Gentoos apart',
      caption: PENGUINS,
    },
  },
  {
    name: 'pca-heatmap-cars',
    tag,
    title: 'What the components are made of',
    note: 'Signed weights. By default, each is a share of its component.',
    src: 'cars.json',
    spec: {
      kind: 'pca-heatmap',
      title: 'A car’s bulk explains 80% of the variance',
      caption: CARS,
      normalize: false,
      n_comps: 4,
    },
  },
  {
    name: 'category-heatmap-cars',
    tag,
    title: 'Groups against the whole',
    note: 'Each group’s mean, in percent above or below the mean of all rows.',
    src: 'cars.json',
    spec: {
      kind: 'category-heatmap',
      title: 'Japanese cars went 29% further on a gallon',
      subtitle: 'Mean against that of all cars, 1970 to 1982',
      caption: CARS,
      metric: 'percent_increase',
    },
  },
  {
    name: 'above-below-penguins',
    tag,
    title: 'Shares beyond a quantile',
    note: 'The title says which quantile and which side.',
    src: 'penguins.json',
    spec: { kind: 'above-below', caption: PENGUINS, quantile_threshold: 0.75 },
  },
  {
    name: 'fscore-penguins',
    tag,
    title: 'Which variable to look at first',
    note: 'Variables ranked by one-way analysis of variance.',
    src: 'penguins.json',
    spec: {
      kind: 'fscore',
      title: 'Flippers tell the species apart best',
      caption: PENGUINS,
    },
  },
];
