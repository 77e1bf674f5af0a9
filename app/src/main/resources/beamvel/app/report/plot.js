'use strict';
// One figure: uPlot gives the axes, the zoom and the cursor, and the layers are drawn on its canvas.

const data = JSON.parse(document.getElementById('data').textContent);

function element(tag, parent, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

const bytesOf = text => Uint8Array.from(atob(text), c => c.charCodeAt(0));
const css = rgb => '#' + rgb.toString(16).padStart(6, '0');
const digits = (value, count) => String(Number(value.toPrecision(count)));

const decoded = [];
function arrayAt(index) {
  if (!decoded[index]) {
    const [size, low, step, text] = data.arrays[index];
    const codes = size === 1 ? bytesOf(text) : new Uint16Array(bytesOf(text).buffer);
    decoded[index] = Float32Array.from(codes, code => (code ? low + (code - 1) * step : NaN));
  }
  return decoded[index];
}

const valuesOf = raster => raster.computed ?? arrayAt(raster.values);

function imageOf(raster) {
  const [columns] = raster.along, [rows] = raster.down, [low, high] = raster.scale;
  const values = valuesOf(raster), palette = data.palettes[raster.palette];
  const coverage = 'coverage' in raster ? arrayAt(raster.coverage) : null;
  const image = new ImageData(columns, rows);
  values.forEach((value, i) => {
    if (Number.isNaN(value)) return;
    const rgb = palette[Math.max(0, Math.min(255, Math.floor(256 * (value - low) / (high - low))))];
    const covered = coverage ? Math.min(1, coverage[i] / raster.wellCovered) : 1;
    const at = 4 * ((i % rows) * columns + Math.floor(i / rows));
    image.data[at] = rgb >> 16;
    image.data[at + 1] = (rgb >> 8) & 255;
    image.data[at + 2] = rgb & 255;
    image.data[at + 3] = 60 + 195 * covered * covered * (3 - 2 * covered);
  });
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas;
}

class Plot {
  static FONT = 'px system-ui, sans-serif';

  /** midpoints: { chosen, chooseNear(position) }, or null if the page has none to choose. */
  constructor(parent, midpoints) {
    this.midpoints = midpoints;
    this.box = element('figure', parent);
    this.caption = element('figcaption', this.box);
    new ResizeObserver(() => requestAnimationFrame(() => this.chart?.setSize(this.size()))).observe(this.box);
  }

  size() {
    const width = this.box.clientWidth;
    const height = this.figure.tall ? 520 : this.figure.raster ? Math.max(290, Math.min(470, 0.55 * width)) : 280;
    return { width, height: Math.round(height) };
  }

  /** Keeps the zoom if the figure has the same axes as the last. */
  show(figure) {
    const frame = JSON.stringify([figure.x, figure.y, figure.xLabel, figure.yLabel, figure.downward, !figure.raster?.label]);
    this.figure = figure;
    this.image = figure.raster && imageOf(figure.raster);
    this.curves = figure.curves.map(([name, xs, ys, rgb, stroke]) =>
      ({ name, xs: new Float32Array(bytesOf(xs).buffer), ys: new Float32Array(bytesOf(ys).buffer), rgb, stroke }));
    this.writeCaption();
    if (frame === this.frame) {
      this.redraw();
    } else {
      this.frame = frame;
      this.chart?.destroy();
      this.create();
    }
  }

  redraw() {
    if (this.chart.status) this.chart.redraw(false);
  }

  writeCaption() {
    this.caption.textContent = this.figure.title;
    const legend = element('div', this.caption, { className: 'legend' });
    for (const curve of this.curves.filter(curve => curve.name)) {
      const entry = element('span', legend);
      element('i', entry, { className: curve.stroke + (curve.rgb === 0xffffff ? ' light' : '') }).style.color = css(curve.rgb);
      entry.append(curve.name);
    }
  }

  create() {
    const { x, y, xLabel, yLabel, downward, raster } = this.figure;
    const labels = ticks => ticks.map(tick => digits(tick, 10));
    const widest = texts => 7 * Math.max(4, ...(texts ?? []).map(text => text.length));
    const axis = label => ({
      label, font: 12 + Plot.FONT, labelFont: 13 + Plot.FONT, labelSize: 20, gap: 2, ticks: { size: 4, stroke: '#7d8590', width: 1 },
      grid: { show: !raster, width: 1 }, values: (_, ticks) => labels(ticks),
      incrs: Array.from({ length: 90 }, (_, i) => Number([1, 2, 5][i % 3] + 'e' + (Math.floor(i / 3) - 14))),
    });
    const scale = ([min, max], dir) => ({ time: false, auto: false, min, max, dir, range: (_, low, high) => [low ?? min, high ?? max] });
    const reset = () => this.chart.batch(() => {
      this.chart.setScale('x', { min: x[0], max: x[1] });
      this.chart.setScale('y', { min: y[0], max: y[1] });
    });
    this.chart = new uPlot({
      ...this.size(),
      padding: [10, raster?.label ? 78 : 16, 0, 0],
      legend: { show: false },
      cursor: { points: { show: false }, drag: { x: true, y: true, dist: 8 }, bind: { dblclick: () => reset } },
      scales: { x: scale(x, 1), y: scale(y, downward ? -1 : 1) },
      axes: [
        { ...axis(xLabel), size: 24, space: Math.max(42, 14 + widest([x[1].toFixed()])) },
        { ...axis(yLabel), size: (_, texts) => 12 + widest(texts) },
      ],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: { draw: [chart => this.draw(chart)], setCursor: [chart => this.readOut(chart)] },
    }, [x, y], this.box);
    this.readout = element('div', this.chart.over, { className: 'readout', hidden: true });
    if (this.figure.alongLine && this.midpoints) {
      this.chart.over.style.cursor = 'pointer';
      this.chart.over.addEventListener('click', event => this.midpoints.chooseNear(
        this.chart.posToVal(event.clientX - this.chart.over.getBoundingClientRect().left, 'x')));
    }
  }

  draw(chart) {
    // From here on, units are CSS pixels from the corner of the plotting area.
    const pen = chart.ctx, ratio = uPlot.pxRatio, raster = this.figure.raster;
    const area = { width: chart.bbox.width / ratio, height: chart.bbox.height / ratio };
    const x = value => chart.valToPos(value, 'x'), y = value => chart.valToPos(value, 'y');
    pen.save();
    pen.setTransform(ratio, 0, 0, ratio, chart.bbox.left, chart.bbox.top);
    Object.assign(pen, { font: 12 + Plot.FONT, textBaseline: 'middle', lineJoin: 'round' });
    if (raster?.label) this.drawColourBar(pen, area);
    if (this.figure.alongLine && this.midpoints) this.drawMidpoints(pen, area, x);
    pen.beginPath();
    pen.rect(0, 0, area.width, area.height);
    pen.clip();
    if (raster) {
      const [, left, across] = raster.along, [, top, down] = raster.down;
      pen.save();
      pen.globalCompositeOperation = 'destination-over';
      pen.transform(x(left + across) - x(left), 0, 0, y(top + down) - y(top), x(left - across / 2), y(top - down / 2));
      pen.drawImage(this.image, 0, 0);
      pen.restore();
    }
    let labelled = -Infinity;
    for (const [place, label] of this.figure.marks) {
      pen.fillStyle = '#7d8590';
      pen.fillRect(Math.round(x(place)), 0, 1, area.height);
      if (Math.abs(x(place) - labelled) < 14) continue; // It would overprint the last label; a zoom shows it.
      this.writeUpward(pen, label, x(place) + 9, 4, 'right');
      labelled = x(place);
    }
    this.curves.forEach(curve => this.drawCurve(pen, curve, x, y));
    pen.restore();
  }

  drawCurve(pen, { xs, ys, rgb, stroke }, x, y) {
    pen.strokeStyle = pen.fillStyle = css(rgb);
    pen.lineWidth = stroke === 'THIN' ? 0.7 : 1.8;
    pen.setLineDash(stroke === 'DASHED' ? [6, 4] : []);
    pen.beginPath();
    for (let i = 0; i < xs.length; i++) {
      if (!Number.isFinite(xs[i] + ys[i])) continue;
      if (stroke === 'DOTS' || !Number.isFinite(xs[i - 1] + ys[i - 1])) pen.moveTo(x(xs[i]), y(ys[i]));
      if (stroke === 'DOTS' || xs.length === 1) pen.arc(x(xs[i]), y(ys[i]), 2.2, 0, 2 * Math.PI);
      else pen.lineTo(x(xs[i]), y(ys[i]));
    }
    if (stroke === 'DOTS') pen.fill(); else pen.stroke();
  }

  drawMidpoints(pen, area, x) {
    data.midpoints.forEach(([, position], i) => {
      const at = x(position), chosen = i === this.midpoints.chosen;
      if (at < 0 || at > area.width) return;
      pen.fillStyle = chosen ? '#d5400b' : '#afb8c1';
      pen.fill(new Path2D(`M${at} 0l-5 -9h10z`));
      for (let top = 0; chosen && top < area.height - 3; top += 7) pen.fillRect(Math.round(at), top, 1, 3);
    });
  }

  drawColourBar(pen, area) {
    const { palette, label, scale: [low, high] } = this.figure.raster, left = area.width + 8;
    for (let row = 0; row < area.height; row++) {
      pen.fillStyle = css(data.palettes[palette][255 - Math.floor(256 * row / area.height)]);
      pen.fillRect(left, row, 12, 1.5);
    }
    const least = (high - low) / 7, decade = 10 ** Math.floor(Math.log10(least));
    const step = decade * [1, 2, 5, 10].find(leading => leading * decade >= least);
    Object.assign(pen, { fillStyle: '#1c2128', textAlign: 'left' });
    for (let tick = Math.ceil(low / step); tick * step <= high; tick++) {
      pen.fillText(digits(tick * step, 6), left + 16, area.height * (high - tick * step) / (high - low), 38);
    }
    this.writeUpward(pen, label, left + 62, area.height / 2, 'center');
  }

  writeUpward(pen, text, x, y, textAlign) {
    pen.save();
    pen.transform(0, -1, 1, 0, x, y);
    Object.assign(pen, { fillStyle: '#1c2128', textAlign }).fillText(text, 0, 0);
    pen.restore();
  }

  readOut(chart) {
    const { left, top } = chart.cursor, { raster, xLabel, yLabel } = this.figure;
    if (!this.readout || (this.readout.hidden = !(left >= 0))) return;
    const x = chart.posToVal(left, 'x'), y = chart.posToVal(top, 'y');
    const rounded = (value, [low, high]) => value.toFixed(Math.max(0, Math.min(20, 3 - Math.floor(Math.log10(high - low)))));
    const lines = [`${xLabel}: ${rounded(x, this.figure.x)}`, `${yLabel}: ${rounded(y, this.figure.y)}`];
    if (raster?.label) {
      const index = (value, [count, origin, step]) => {
        const nearest = Math.round((value - origin) / step);
        return nearest >= 0 && nearest < count ? nearest : NaN;
      };
      const cell = index(x, raster.along) * raster.down[0] + index(y, raster.down), value = valuesOf(raster)[cell];
      if (Number.isFinite(value)) {
        lines.push(`${raster.label}: ${digits(value, raster.palette === 'ENERGY' ? 2 : 4)}`);
        if ('coverage' in raster) lines.push(`Coverage: ${arrayAt(raster.coverage)[cell].toFixed(2)}`);
      }
    }
    this.readout.textContent = lines.join('\n');
    const onLeft = left > chart.over.clientWidth / 2;
    Object.assign(this.readout.style, { left: onLeft ? '4px' : '', right: onLeft ? '' : '4px' });
  }
}
