// Figures that are written out here were counted from the vega-datasets file that the caption credits.
const PENGUINS = 'Source: Palmer Station Antarctica LTER';
const CARS = 'Source: StatLib cars data, model years 1970 to 1982';
const WEATHER = 'Source: NOAA National Climatic Data Center';
const IOWA = 'Source: U.S. Energy Information Administration';
const CRIMEA = 'Source: Florence Nightingale, 1859';
const FILMS = 'Source: vega-datasets, 3,201 films';

const SPECIES = { Adelie: 152, Chinstrap: 68, Gentoo: 124 };
const ORIGINS = { USA: 254, Japan: 79, Europe: 73 };
const JANUARY = { Rain: 18, Snow: 7, Sun: 4, Drizzle: 2 };
const WEATHER_COLORS = ['C0', 'C3', 'C1', 'C9'];
const SOURCE_COLORS = ['#836c5b', '#e99b22', '#4a8956'];
const SOURCES = ['Fossil fuels', 'Nuclear', 'Renewables'];
const POWER = {
  2001: [35361, 3853, 1437],
  2009: [38620, 4679, 8560],
  2017: [29329, 5214, 21933],
};

/** One plot for each value of a keyword, titled with it. */
const plotsOver = (keyword, values) =>
  values.map((value) => ({ title: value, [keyword]: value }));

const examples = [
  {
    name: 'waffle-penguins',
    title: 'Counting rows',
    note: 'One block for each row of a table, with the counts in the legend.',
    src: 'penguins.json',
    spec: {
      label: 'Species',
      count: true,
      rows: 10,
      title: 'Adelies are the most common penguins in the Palmer survey',
      subtitle:
        'Each block is one of 344 birds measured on three Antarctic islands',
      caption: PENGUINS,
    },
  },
  {
    name: 'waffle-shares',
    title: 'Shares of a hundred',
    note: 'With no rows or columns, the values fill a 10 by 10 grid exactly.',
    spec: {
      values: ORIGINS,
      title: 'Nearly two in three of the cars were American',
      caption: CARS,
    },
  },
  {
    name: 'waffle-list',
    title: 'A list of values',
    note: 'A plain list takes its names from labels, and is scaled to rows times columns.',
    spec: {
      values: POWER[2017],
      labels: SOURCES,
      colors: SOURCE_COLORS,
      rows: 5,
      columns: 20,
      title: 'Renewables made 39% of Iowa’s power in 2017',
      caption: IOWA,
    },
  },
  {
    name: 'waffle-total',
    title: 'One share of a total',
    note: 'total leaves the rest of the grid empty. There is no legend to remove.',
    spec: {
      values: { Sunny: 640 },
      total: 1461,
      rows: 4,
      columns: 25,
      block_radius: 20,
      colors: ['C1'],
      legend: false,
      title: 'Seattle was sunny on 44 days in 100',
      subtitle: '2012 to 2015',
      caption: WEATHER,
    },
  },
  {
    name: 'waffle-block-value',
    title: 'A grid that grows',
    note: 'With rows alone, each block stands for block_value, and the legend says so.',
    spec: {
      values: { Disease: 14476, Wounds: 1758, 'Other causes': 1748 },
      rows: 6,
      block_value: 100,
      colors: ['#8a8f98', '#c8433b', '#e3b448'],
      title:
        'Disease killed eight British soldiers for each who died of wounds',
      subtitle: 'Deaths in the army’s hospitals, Crimean War',
      caption: CRIMEA,
    },
  },
  {
    name: 'waffle-rounding',
    title: 'Rounding rules',
    note: 'Values of 7.6, 3.4 and 6.2 blocks under each rule. none draws parts of blocks.',
    spec: {
      values: SPECIES,
      rows: 4,
      block_value: 20,
      plots: plotsOver('rounding_rule', ['nearest', 'floor', 'ceil', 'none']),
      title: '344 penguins, twenty to a block',
      caption: PENGUINS,
    },
  },
  {
    name: 'waffle-title-legend',
    title: 'Title and legend objects',
    note: 'The title and the legend take matplotlib’s arguments.',
    spec: {
      values: ORIGINS,
      rows: 5,
      columns: 20,
      title: {
        label: 'Where the cars came from',
        loc: 'left',
        fontdict: { fontsize: 22 },
      },
      legend: {
        loc: 'lower left',
        bbox_to_anchor: [0, -0.4],
        ncol: 3,
        framealpha: 0,
        fontsize: 12,
      },
      legend_format: '{label} ({percent:.0%})',
      caption: CARS,
    },
  },
  {
    name: 'waffle-colormap',
    title: 'A colour map',
    note: 'cmap_name takes any of matplotlib’s maps.',
    spec: {
      values: {
        Drama: 789,
        Comedy: 675,
        Action: 420,
        Adventure: 274,
        Thriller: 239,
        Horror: 219,
        'Romantic comedy': 137,
        'Other or not given': 448,
      },
      rows: 8,
      columns: 25,
      cmap_name: 'Set2',
      title: 'One film in four is a drama',
      caption: FILMS,
    },
  },
  {
    name: 'waffle-characters',
    title: 'Characters',
    note: 'Any character or emoji can stand in for the block, or one for each category.',
    spec: {
      values: JANUARY,
      rows: 3,
      characters: ['●', '◆', '★', '○'],
      colors: WEATHER_COLORS,
      font_size: 32,
      icon_legend: true,
      title: 'Four sunny days in a Seattle January',
      subtitle: 'Days of January 2012',
      caption: WEATHER,
    },
  },
  {
    name: 'waffle-icon',
    title: 'A pictogram',
    note: 'Font Awesome Free icons by name, loaded when first drawn.',
    spec: {
      values: ORIGINS,
      rows: 5,
      block_value: 5,
      icons: 'car',
      title: 'American models outnumber the rest together',
      caption: `${CARS}. Icons: Font Awesome Free`,
    },
  },
  {
    name: 'waffle-icon-legend',
    title: 'Icons in the legend',
    note: 'An icon and a style for each category, repeated in the legend.',
    spec: {
      values: Object.values(JANUARY),
      columns: 7,
      vertical: true,
      starting_location: 'NW',
      icons: ['cloud-showers-heavy', 'snowflake', 'sun', 'cloud'],
      icon_style: ['solid', 'regular', 'solid', 'regular'],
      icon_legend: true,
      font_size: 34,
      colors: WEATHER_COLORS,
      legend: {
        labels: Object.keys(JANUARY),
        loc: 'upper left',
        bbox_to_anchor: [1, 1],
      },
      title: 'It rained on 18 days of January 2012 in Seattle',
      caption: `${WEATHER}. Icons: Font Awesome Free`,
    },
  },
  {
    name: 'waffle-block-shape',
    title: 'Block shape and gaps',
    note: 'block_aspect_ratio shapes the block, and the interval ratios space it.',
    spec: {
      values: SPECIES,
      rows: 5,
      columns: 10,
      block_size: 24,
      block_aspect_ratio: 1.618,
      interval_ratio_x: 0.1,
      interval_ratio_y: 0.5,
      title: 'One penguin in five is a chinstrap',
      caption: PENGUINS,
    },
  },
  {
    name: 'waffle-corners',
    title: 'The four corners',
    note: 'starting_location picks the corner of the first block.',
    spec: {
      values: JANUARY,
      colors: WEATHER_COLORS,
      rows: 5,
      plots: plotsOver('starting_location', ['SW', 'NW', 'NE', 'SE']),
      title: 'Seattle’s January 2012, from each corner',
      caption: WEATHER,
    },
  },
  {
    name: 'waffle-arranging',
    title: 'Direction and arrangement',
    note: 'Row by row, back and forth, or each category on a line of its own.',
    spec: {
      values: JANUARY,
      colors: WEATHER_COLORS,
      rows: 5,
      plots: [
        { title: 'normal' },
        { title: 'vertical', vertical: true },
        ...plotsOver('block_arranging_style', ['snake', 'new-line']),
      ],
      title: 'Seattle’s January 2012, filled four ways',
      caption: WEATHER,
    },
  },
  {
    name: 'waffle-subplots',
    title: 'Subplots',
    note: 'Plots keyed by position, each with its own title and legend, and one block size.',
    spec: {
      plots: Object.fromEntries(
        Object.entries(POWER).map(([year, values], at) => [
          311 + at,
          {
            values: values.map((value) => value / 1000),
            title: { label: year, loc: 'left' },
            legend: { loc: 'upper left', bbox_to_anchor: [1.05, 1] },
          },
        ]),
      ),
      labels: SOURCES,
      legend_format: '{label} {value:.1f}',
      rows: 3,
      rounding_rule: 'ceil',
      block_size: 24,
      colors: SOURCE_COLORS,
      suptitle: 'Iowa’s renewable power grew fifteenfold',
      supxlabel: '1 block = 1 terawatt-hour, rounded up',
      caption: IOWA,
    },
  },
  {
    name: 'waffle-small-multiples',
    title: 'Small multiples',
    note: 'col makes a waffle for each value of a column, with one block size and one legend.',
    src: 'penguins.json',
    spec: {
      label: 'Species',
      count: true,
      col: 'Island',
      rows: 10,
      title: 'Only Adelies were found on all three islands',
      caption: PENGUINS,
    },
  },
  {
    name: 'waffle-figure',
    title: 'Figure size, ground and anchor',
    note: 'figsize in inches, facecolor behind it, and plot_anchor to place the grid.',
    spec: {
      values: SPECIES,
      rows: 4,
      columns: 25,
      figsize: [6, 2.9],
      facecolor: '#eeeae2',
      plot_anchor: 'S',
      tight: { pad: 0.5 },
      title: 'Penguins by species',
      caption: PENGUINS,
    },
  },
  {
    name: 'waffle-watermark',
    title: 'A watermark',
    note: 'text places notes in shares of the figure, with an optional frame.',
    spec: {
      values: ORIGINS,
      rows: 10,
      columns: 20,
      figsize: [6, 3.9],
      title: 'Cars by origin',
      text: {
        x: 0.5,
        y: 0.45,
        s: 'Draft',
        ha: 'center',
        va: 'center',
        rotation: 20,
        fontsize: 40,
        color: '#333333',
        alpha: 0.8,
        bbox: {
          boxstyle: 'square',
          lw: 3,
          ec: '#333333',
          fc: 'white',
          alpha: 0.6,
        },
      },
      caption: CARS,
    },
  },
];

export default examples.map((example) => ({ tag: 'waffle-chart', ...example }));
