import { Component, signal } from '@angular/core';
import type { ChartEventMap } from 'nickel-charts';
import { NICKEL_CHARTS } from 'nickel-charts/angular';
import {
  ANSWERS,
  BUDGET,
  firstReadings,
  readingAt,
  VOTES,
} from './sample-data';

@Component({
  selector: 'app-root',
  imports: [NICKEL_CHARTS],
  templateUrl: './app.component.html',
})
export class App {
  readonly votes = signal(VOTES);
  readonly budget = signal<typeof BUDGET | null>(null);
  readonly answers = signal<object>(ANSWERS);
  readonly readings = signal(firstReadings(3));
  readonly styled = signal(false);
  readonly status = signal('');

  addData() {
    this.votes.update((votes) => ({ ...votes, Yes: votes.Yes + 20 }));
    this.budget.set(BUDGET);
    this.answers.update((all) => ({ ...all, West: { Agree: 1, Disagree: 4 } }));
    this.readings.update((rows) => [...rows, readingAt(rows.length)]);
  }

  showSelected(event: ChartEventMap['chart-select']) {
    this.status.set(`Selected ${event.detail.mark['label']}`);
  }
}
