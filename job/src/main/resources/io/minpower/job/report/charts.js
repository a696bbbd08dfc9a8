'use strict';
const short = value => Number(value.toPrecision(3)).toLocaleString('en', {maximumFractionDigits: 9});
// One notation for all the powers of a chart, with an exponent where they would be too long for it.
function powerNotation(powers) {
  const most = Math.max(...powers);
  return most >= 1e6 || most < 1e-3 ? value => (value ? Number(value.toPrecision(3)).toExponential() : '0') : short;
}
// The title of an upright axis starts above it; centred there, a long one would be clipped.
const upright = name => ({name, nameTextStyle: {align: 'left'}});
const named = name => ({name, nameLocation: 'middle', nameGap: 28});

function paint(algorithms) {
  const usual = new Map(Object.entries({mst: '#8a94a0', greedy: '#0072b2', improved: '#e69f00', exact: '#009e73', rounding: '#8c564b'}));
  const spare = ['#cc79a7', '#56b4e9', '#d55e00', '#6a4c93', '#7f7f00', '#1c2430'];
  algorithms.forEach((each, index) => {
    each.index = index;
    each.color = usual.get(each.algorithm) ?? spare[index % spare.length];
    usual.delete(each.algorithm);
  });
  return algorithms;
}

function show(element, option, height) {
  if (!element) {
    return;
  }
  if (height) {
    element.style.height = `${height}px`;
  }
  const chart = echarts.init(element, null, {renderer: 'svg'});
  chart.setOption({
    animation: false,
    legend: {type: 'scroll', top: 0},
    grid: {left: 16, right: 56, top: 52, bottom: 34, containLabel: true},
    ...option,
    // Drawn as text, never as HTML: names come from users' files.
    tooltip: {renderMode: 'richText', ...option.tooltip},
  });
  window.addEventListener('resize', () => chart.resize());
}

document.querySelectorAll('script[type="application/json"]').forEach(source => {
  const data = JSON.parse(source.textContent);
  const prefix = source.id.replace(/data$/, '');
  paint(data.algorithms);
  const percent = value => `${value.toFixed(2)}%`.replace('-0.00', '0.00');

  // An axis of whole decades, for logarithms. The library's own rounds some ticks to 0, which it then cannot place.
  // Its ticks are evenly spaced; of ten to a decade, the third and the seventh stand for 2 and 5.
  function decades(min, max, label) {
    const marks = max - min > 3 ? [1] : [1, 0, 0, 2, 0, 0, 0, 5, 0, 0];
    const formatter = power => {
      const step = Math.round((power - min) * marks.length);
      const mark = marks[step % marks.length];
      return mark ? label(mark * 10 ** (min + Math.floor(step / marks.length))) : '';
    };
    return {
      min, max, interval: 1 / marks.length, axisLine: {onZero: false}, axisTick: {show: false}, axisLabel: {formatter},
      splitLine: {lineStyle: {color: marks.map(mark => (mark ? '#e0e6f1' : 'transparent'))}},
    };
  }

  const draw = (id, option, height) => show(document.getElementById(prefix + id), option, height);

  function bars(id, groups, measure, title, algorithms, shares = true) {
    const shown = shares ? percent : powerNotation(groups.flatMap(group => group[measure]));
    draw(id, {
      tooltip: {trigger: 'axis', valueFormatter: shown},
      grid: {left: 8, right: 56, top: 32, bottom: 30, containLabel: true},
      xAxis: {...named(title), axisLabel: {formatter: shares ? '{value}%' : shown, hideOverlap: true}},
      yAxis: {type: 'category', inverse: true, data: groups.map(group => group.label),
        axisLabel: {width: 150, overflow: 'truncate'}},
      series: algorithms.map(each => ({
        type: 'bar', name: each.name, color: each.color, barMaxWidth: 22, barGap: '10%',
        label: {show: true, position: 'right', fontSize: 11, formatter: bar => shown(bar.value)},
        data: groups.map(group => group[measure][each.index]),
      })),
    }, 100 + groups.length * (12 + 17 * data.algorithms.length));
  }

  // The tree saves nothing over itself.
  const savers = data.algorithms.filter(each => each.algorithm !== 'mst');
  for (const [name, groups] of Object.entries(data.breakdowns)) {
    bars(`saving-${name}`, groups, 'saving', data.tree ? 'Saving over the tree (more is better)' : 'Mean total power',
        savers.length ? savers : data.algorithms, data.tree);
    bars(`gap-${name}`, groups, 'gap', 'Gap to the best bound (less is better)', data.algorithms);
  }

  function cumulative(counts) {
    const total = counts.reduce((a, b) => a + b);
    let sum = 0;
    return [[1, 0], ...counts.map((count, step) => [(101 + step) / 100, 100 * (sum += count) / total])];
  }

  draw('distribution', {
    tooltip: {trigger: 'axis', valueFormatter: percent},
    xAxis: {...named('Power / best bound'), min: 1, max: 2, interval: 0.1},
    yAxis: {...upright('Cases'), max: 100, axisLabel: {formatter: '{value}%'}},
    series: [
      ...data.algorithms.map(each => ({
        type: 'line', name: each.name, color: each.color, showSymbol: false, data: cumulative(each.distribution),
      })),
      {type: 'line', data: [], markLine: {
        silent: true, symbol: 'none', lineStyle: {color: '#9b1c1c'},
        label: {formatter: 'guarantee 1.85', color: '#9b1c1c'}, data: data.twoWay || !data.tree ? [] : [{xAxis: 1.85}],
      }},
    ],
  });

  // A step of a profile counts the cases up to its end. The best has no place on a logarithmic axis, so it stands at the edge.
  function profile(measure, ends, least, title, label) {
    const cases = data.algorithms[0].distribution.reduce((a, b) => a + b);
    const last = Math.max(2, ...data.algorithms.map(each => each[measure].findLastIndex(count => count > 0)));
    draw(`profile-${measure}`, {
      tooltip: {trigger: 'axis', valueFormatter: percent, axisPointer: {label: {formatter: at => label(10 ** at.value)}}},
      xAxis: {...named(title), ...decades(Math.log10(least), Math.ceil(Math.log10(ends[last])), label)},
      yAxis: {...upright('Cases'), max: 100, axisLine: {onZero: false}, axisLabel: {formatter: '{value}%'}},
      series: data.algorithms.map(each => {
        let sum = 0;
        return {type: 'line', step: 'end', name: each.name, color: each.color, showSymbol: false,
          data: each[measure].map((count, step) => [Math.log10(Math.max(least, ends[step])), 100 * (sum += count) / cases])};
      }),
    });
  }
  profile('power', data.excess, 1e-5, 'Above the least power', value => (value < 2e-5 ? 'least' : `${short(100 * value)}%`));
  profile('time', data.slowdown, 1, 'Times the shortest time', short);

  function around(axis) {
    const logs = data.algorithms.flatMap(each => each.times.map(point => Math.log10(point[axis])));
    return decades(Math.floor(Math.min(...logs)), Math.floor(Math.max(...logs)) + 1, short);
  }

  draw('time', {
    tooltip: {formatter: point => `${point.seriesName}: ${short(10 ** point.value[1])} s at ${short(10 ** point.value[0])} nodes`},
    xAxis: {...named('Nodes'), ...around(0)},
    yAxis: {...upright('Seconds'), ...around(1)},
    series: data.algorithms.map(each => ({
      type: 'line', name: each.name, color: each.color, symbolSize: 7, data: each.times.map(point => point.map(Math.log10)),
    })),
  });
});

document.querySelectorAll('#demand-chart').forEach(element => {
  const points = JSON.parse(element.dataset.points);
  const limits = [...new Set(points.map(point => point[1]))].sort((a, b) => (a ?? Infinity) - (b ?? Infinity));
  show(element, {
    tooltip: {trigger: 'axis', valueFormatter: value => value?.toPrecision(4) ?? ''},
    xAxis: {type: 'category', ...named('Hop limit'), data: limits.map(limit => limit ?? 'none')},
    yAxis: {...upright('Mean total power'), axisLabel: {formatter: powerNotation(points.map(point => point[2]))}},
    series: [...new Set(points.map(point => point[0]))].map(survive => ({
      type: 'line', symbolSize: 7, name: survive === 'none' ? 'No failure' : 'Survives the failure of a node',
      color: survive === 'none' ? '#0072b2' : '#e69f00',
      data: limits.map(limit => points.find(point => point[0] === survive && point[1] === limit)?.[2]),
    })),
  });
});

document.querySelectorAll('.ratios').forEach(element => show(element, {
  tooltip: {trigger: 'axis', valueFormatter: value => value.toFixed(4)},
  xAxis: {...named(`n, in ${element.dataset.family}`), minInterval: 1},
  yAxis: {...upright('Power / best bound'), min: 1, max: range => Math.max(2, Math.ceil(range.max)), interval: 0.25},
  series: paint(JSON.parse(element.dataset.lines)).map(({name, color, data}) => ({type: 'line', symbolSize: 7, name, color, data})),
}));
