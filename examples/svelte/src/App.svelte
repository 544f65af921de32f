<script lang="ts">
  import type { ChartEventMap, WaffleChart } from 'nickel-charts';
  import {
    ANSWERS,
    BUDGET,
    firstReadings,
    readingAt,
    VOTES,
  } from './sample-data';

  const votes = $state({ ...VOTES });
  let budget = $state<typeof BUDGET | null>(null);
  let answers = $state<object>(ANSWERS);
  let readings = $state(firstReadings(3));
  let styled = $state(false);
  let status = $state('');
  let waffle: WaffleChart;

  function addData() {
    votes.Yes += 20;
    budget = BUDGET;
    answers = { ...answers, West: { Agree: 1, Disagree: 4 } };
    readings = [...readings, readingAt(readings.length)];
  }

  function showSelected(event: ChartEventMap['chart-select']) {
    status = `Selected ${event.detail.mark.label}`;
  }
</script>

<header>
  <button id="add" onclick={addData}>Add data</button>
  <button id="export" onclick={() => (status = waffle.toCSV())}>
    Poll as CSV
  </button>
  <label>
    <input id="styled" type="checkbox" bind:checked={styled} /> Styled
  </label>
  <output>{status}</output>
</header>
<main>
  <!-- A snapshot is a new value after each change in place, so Svelte passes it on. -->
  <waffle-chart
    bind:this={waffle}
    values={$state.snapshot(votes)}
    title={styled ? 'Poll' : null}
    rows={styled ? 4 : null}
    colors={styled ? ['#0b7285', '#f08c00'] : null}
    onchart-select={showSelected}
  ></waffle-chart>
  <sun-burst
    data={budget}
    max-depth={styled ? 1 : null}
    onchart-zoom={(event) => (status = `Zoomed into ${event.detail.root}`)}
  ></sun-burst>
  <bar-100
    values={answers}
    colors={styled ? { Agree: '#2b8a3e' } : null}
    dataLabels={styled}
    legendOn={styled ? false : null}
  ></bar-100>
  <five-cent-plot
    data={readings}
    x="hour"
    y={styled ? ['inside', 'outside'] : 'inside'}
    ylim={styled ? [0, 50] : null}
    options={{ label_x_font_color: '#c92a2a' }}
  ></five-cent-plot>
</main>
