// The controls that choose which row of figures is shown.

const midpoints = data.midpoints.length > 1 && data.views.some(views => views.control === 'MIDPOINT') ? {
  chosen: data.midpoints.length >> 1,
  listeners: [],
  choose(index) {
    this.chosen = index;
    this.listeners.forEach(listener => listener(index));
  },
  chooseNear(position) {
    const distances = data.midpoints.map(([, place]) => Math.abs(place - position));
    this.choose(distances.indexOf(Math.min(...distances)));
  },
} : null;

/** Returns a function that shows a list of figures in the parent. */
function rowIn(parent) {
  const row = element('div', parent, { className: 'row' });
  let plots = [];
  midpoints?.listeners.push(() => plots.filter(plot => plot.figure.alongLine).forEach(plot => plot.redraw()));
  return figures => {
    row.classList.toggle('tall', figures.some(figure => figure.tall));
    if (plots.length !== figures.length) {
      plots.forEach(plot => plot.chart.destroy());
      row.replaceChildren();
      plots = figures.map(() => new Plot(row, midpoints));
    }
    figures.forEach((figure, i) => plots[i].show(figure));
  };
}

/** Returns a function that marks one button as pressed. */
function buttonsIn(parent, labels, onClick) {
  const buttons = labels.map((textContent, i) => element('button', parent, { textContent, onclick: () => onClick(i) }));
  return chosen => buttons.forEach((button, i) => button.setAttribute('aria-pressed', i === chosen));
}

/** The figure with the first heat map subtracted, on the scale of the last change. */
function changeOf(figure, first, last) {
  if (!figure.raster) return figure;
  const start = valuesOf(first.raster);
  const minusStart = raster => valuesOf(raster).map((value, i) => value - start[i]);
  const largest = minusStart(last.raster).reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0) || 1;
  return {
    ...figure,
    title: figure.title + ': change from the start',
    raster: { ...figure.raster, computed: minusStart(figure.raster), palette: 'DIVERGING', scale: [-largest, largest] },
  };
}

function addSlider({ labels, rows }, controls, show) {
  const last = rows.length - 1;
  const slider = element('input', controls, { type: 'range', min: 0, max: last, value: last, ariaLabel: 'Step' });
  const output = element('output', controls);
  const label = element('label', controls, { hidden: !rows[0].some(figure => figure.raster) });
  const change = element('input', label, { type: 'checkbox' });
  label.append(' Show the change from the start');
  const update = () => {
    output.textContent = labels[slider.value];
    show(rows[slider.value].map((figure, i) => (change.checked ? changeOf(figure, rows[0][i], rows[last][i]) : figure)));
  };
  slider.oninput = change.onchange = update;
  update();
}

for (const place of document.querySelectorAll('[data-views]')) {
  const views = data.views[place.dataset.views];
  const controls = views.rows.length > 1 && element('div', place, { className: 'controls' });
  const show = rowIn(place);
  if (!controls) {
    show(views.rows[0] ?? []);
  } else if (views.control === 'SLIDER') {
    addSlider(views, controls, show);
  } else {
    const byMidpoint = views.control === 'MIDPOINT';
    const labels = byMidpoint ? data.midpoints.map(([cdp]) => 'CDP ' + cdp) : views.labels;
    const press = buttonsIn(controls, labels, index => (byMidpoint ? midpoints.choose(index) : choose(index)));
    const choose = index => {
      press(index);
      show(views.rows[index]);
    };
    if (byMidpoint) midpoints.listeners.push(choose);
    // The ends of a line have little fold, so places along it open in the middle.
    choose(byMidpoint ? midpoints.chosen : (labels.length - 1) >> 1);
  }
}
