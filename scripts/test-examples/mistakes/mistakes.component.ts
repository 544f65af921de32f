import { Component } from '@angular/core';
import { NICKEL_CHARTS } from 'nickel-charts/angular';

@Component({
  imports: [NICKEL_CHARTS],
  template: `
    <!-- Refused: a boolean for a number. -->
    <waffle-chart [rows]="true" />
    <!-- Refused: a list for a number. -->
    <sun-burst [maxDepth]="[1]" />
    <!-- Refused: a number for a boolean. -->
    <bar-100 [legendOn]="1" />
    <!-- Refused: a wrong type for a keyword of one kind of plot. -->
    <five-cent-plot [histBins]="hook" />
    <!-- Refused: a wrong type inside options. -->
    <five-cent-plot [options]="{ title_font_size: true }" />
    <!-- Refused: another tag's keyword. -->
    <bar-100 [maxDepth]="1" />
    <!-- Refused: a field that the event lacks. -->
    <sun-burst (chart-select)="($event.detail.error)" />
    <!-- Refused: a kind that there is not. -->
    <five-cent-plot [kind]="'barr'" />
    <!-- Refused: a choice that there is not. -->
    <bar-100 [orientation]="'sideways'" />
  `,
})
export class Mistakes {
  readonly hook = () => 1;
}
