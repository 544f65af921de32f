<template>
  <!-- Refused: a boolean for a number. -->
  <waffle-chart :rows="true" />
  <!-- Refused: a list for a number. -->
  <sun-burst :max-depth="[1]" />
  <!-- Refused: a number for a boolean. -->
  <bar-100 :legend-on="1" />
  <!-- Refused: null for a boolean, which Vue would turn into false. -->
  <bar-100 :legend-on="null" />
  <!-- Refused: a wrong type for a keyword of one kind of plot. -->
  <five-cent-plot :hist-bins="() => 1" />
  <!-- Refused: a wrong type inside options. -->
  <five-cent-plot :options="{ title_font_size: true }" />
  <!-- Refused: another tag's keyword. -->
  <bar-100 :max-depth="1" />
  <!-- Refused: a field that the event lacks. -->
  <sun-burst @chart-select="$event.detail.error" />
  <!-- Refused: a kind that there is not. -->
  <five-cent-plot kind="barr" />
  <!-- Refused: a choice that there is not. -->
  <bar-100 orientation="sideways" />
  <!-- Refused: a key of options that is no keyword. -->
  <waffle-chart :options="{ titel: 1 }" />
  <!-- Refused: a field of a mark, used as another type. -->
  <sun-burst @chart-select="$event.detail.mark.value.length" />
  <!-- Refused: a field that only some marks of a plot have. -->
  <five-cent-plot @chart-select="$event.detail.mark.median.toFixed()" />
</template>
