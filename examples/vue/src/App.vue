<script setup lang="ts">
import type { ChartEventMap, WaffleChart } from 'nickel-charts';
import { computed, reactive, ref, useTemplateRef } from 'vue';
import {
  ANSWERS,
  BUDGET,
  firstReadings,
  readingAt,
  VOTES,
} from './sample-data';

const votes = reactive({ ...VOTES });
// A copy is a new value after each change in place, so Vue passes it on.
const poll = computed(() => ({ ...votes }));
const budget = ref<typeof BUDGET | null>(null);
const answers = ref<object>(ANSWERS);
const readings = ref(firstReadings(3));
const styled = ref(false);
const status = ref('');
const waffle = useTemplateRef<WaffleChart>('waffle');

function addData() {
  votes.Yes += 20;
  budget.value = BUDGET;
  answers.value = { ...answers.value, West: { Agree: 1, Disagree: 4 } };
  readings.value = [...readings.value, readingAt(readings.value.length)];
}

function showSelected(event: ChartEventMap['chart-select']) {
  status.value = `Selected ${event.detail.mark.label}`;
}
</script>

<template>
  <header>
    <button id="add" @click="addData">Add data</button>
    <button id="many" @click="readings = firstReadings(100_000)">
      Plot 100,000 rows
    </button>
    <button id="export" @click="status = waffle?.toCSV() ?? ''">
      Poll as CSV
    </button>
    <label><input id="styled" v-model="styled" type="checkbox" /> Styled</label>
    <output>{{ status }}</output>
  </header>
  <main>
    <waffle-chart
      ref="waffle"
      :values="poll"
      :title="styled ? 'Poll' : null"
      :rows="styled ? 4 : null"
      :colors="styled ? ['#0b7285', '#f08c00'] : null"
      @chart-select="showSelected"
    />
    <sun-burst
      :data="budget"
      :max-depth="styled ? 1 : null"
      @chart-zoom="status = `Zoomed into ${$event.detail.root}`"
    />
    <bar-100
      :values="answers"
      :colors="styled ? { Agree: '#2b8a3e' } : null"
      :data-labels="styled"
      :options="{ legendOn: styled ? false : null }"
    />
    <five-cent-plot
      :data="readings"
      x="hour"
      :y="styled ? ['inside', 'outside'] : 'inside'"
      :ylim="styled ? [0, 50] : null"
      label-x-font-color="#c92a2a"
    />
  </main>
</template>
