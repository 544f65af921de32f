import type { ChartEventMap, WaffleChart } from 'nickel-charts';
import { useRef, useState } from 'react';
import {
  ANSWERS,
  BUDGET,
  firstReadings,
  readingAt,
  VOTES,
} from './sample-data';

// An object written inside the JSX would be new, and drawn, at every render.
const POLL_COLORS = ['#0b7285', '#f08c00'];
const ANSWER_COLORS = { Agree: '#2b8a3e' };
const BOTH_SENSORS = ['inside', 'outside'];
const FULL_RANGE = [0, 50];
const PLOT_OPTIONS = { label_x_font_color: '#c92a2a' };

export function App() {
  const [votes, setVotes] = useState(VOTES);
  const [budget, setBudget] = useState<typeof BUDGET | null>(null);
  const [answers, setAnswers] = useState<object>(ANSWERS);
  const [readings, setReadings] = useState(() => firstReadings(3));
  const [styled, setStyled] = useState(false);
  const [status, setStatus] = useState('');
  const waffle = useRef<WaffleChart>(null);

  function addData() {
    setVotes({ ...votes, Yes: votes.Yes + 20 });
    setBudget(BUDGET);
    setAnswers({ ...answers, West: { Agree: 1, Disagree: 4 } });
    setReadings([...readings, readingAt(readings.length)]);
  }

  function showSelected(event: ChartEventMap['chart-select']) {
    setStatus(`Selected ${event.detail.mark.label}`);
  }

  return (
    <>
      <header>
        <button id="add" onClick={addData}>
          Add data
        </button>
        <button id="export" onClick={() => setStatus(waffle.current!.toCSV())}>
          Poll as CSV
        </button>
        <label>
          <input
            id="styled"
            type="checkbox"
            checked={styled}
            onChange={() => setStyled(!styled)}
          />{' '}
          Styled
        </label>
        <output>{status}</output>
      </header>
      <main>
        <waffle-chart
          ref={waffle}
          values={votes}
          title={styled ? 'Poll' : null}
          rows={styled ? 4 : null}
          colors={styled ? POLL_COLORS : null}
          onchart-select={showSelected}
        />
        <sun-burst
          data={budget}
          max-depth={styled ? 1 : undefined}
          onchart-zoom={({ detail }) => setStatus(`Zoomed into ${detail.root}`)}
        />
        <bar-100
          values={answers}
          colors={styled ? ANSWER_COLORS : null}
          dataLabels={styled}
          legendOn={styled ? false : null}
        />
        <five-cent-plot
          data={readings}
          x="hour"
          y={styled ? BOTH_SENSORS : 'inside'}
          ylim={styled ? FULL_RANGE : null}
          options={PLOT_OPTIONS}
        />
      </main>
    </>
  );
}
