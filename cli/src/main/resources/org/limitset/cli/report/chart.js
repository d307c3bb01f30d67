// Turns a plot into an ECharts option. A plot is {x, y, series}, with an optional remark and height;
// an axis is {name}, with an optional text(value) for its labels and any further ECharts settings.

// Okabe and Ito's colours, which colour-blind readers can tell apart. Models differ in their dashes too.
const INK = '#1d2730';
const GREY = '#7d8891';
const BLUE = '#0072b2';
const ORANGE = '#d55e00';
const AMBER = '#e69f00';
const SKY = '#56b4e9';
const MODEL_COLOURS = [ORANGE, BLUE, '#009e73', '#cc79a7', AMBER, SKY];
const FONT = 'Helvetica, Arial, sans-serif';

const modelColour = model => MODEL_COLOURS[models.indexOf(model) % MODEL_COLOURS.length];
const modelDash = model => ['solid', 'dashed', 'dotted'][models.indexOf(model) % 3];

function line(name, data, color, {width = 2, dash = 'solid', dot = 0} = {}) {
  return {type: 'line', name, data, color, z: 4, lineStyle: {width, type: dash}, symbol: dot ? 'circle' : 'none', symbolSize: dot};
}

function modelLine(model, data, dot = 0) {
  return line(model.name, data, modelColour(model), {dash: modelDash(model), dot});
}

function guide(data) {
  return {...line(undefined, data, GREY, {width: 1}), z: 2, silent: true};
}

function dots(name, data, color, size = 3.5, opacity = 0.65) {
  return {type: 'scatter', name, data, color, z: 3, symbolSize: size, itemStyle: {opacity}, large: true, largeThreshold: 800, progressive: 0, clip: false};
}

// The area under a line that runs out along the upper edge and back along the lower one is the band between them.
function between(lower, upper, color = GREY) {
  const data = [...upper, ...[...lower].reverse(), ...upper.slice(0, 1)];
  return {...line(undefined, data, color, {width: 0}), z: 1, silent: true, areaStyle: {opacity: 0.18, origin: 'start'}};
}

const band = (xs, lower, upper, color) => between(zip(xs, lower).filter(isWhole), zip(xs, upper).filter(isWhole), color);

// For values that are logarithms to base 10.
const logAxis = name => ({name, minInterval: 1, text: x => numberText(Number((10 ** x).toPrecision(3)))});

function axis({text = numberText, axisLabel, ...settings}, nameGap) {
  return {
    type: 'value',
    scale: true,
    splitNumber: 4,
    nameLocation: 'middle',
    nameGap,
    nameTruncate: {maxWidth: 300},
    nameTextStyle: {color: INK},
    axisLine: {show: true, onZero: false, lineStyle: {color: GREY}},
    axisTick: {show: true},
    axisLabel: {color: '#56626d', fontSize: 11, hideOverlap: true, formatter: value => text(value), ...axisLabel},
    splitLine: {lineStyle: {color: '#eef1f3'}},
    ...settings,
  };
}

// An element, since ECharts would take a string for HTML.
function tooltip(plot, point) {
  const said = (along, value) => `${along.name}: ${(along.text || numberText)(value)}`;
  const element = document.createElement('div');
  element.style.whiteSpace = 'pre-line';
  element.textContent = point.data.tip
    || [plot.series[point.seriesIndex].name, said(plot.x, point.value[0]), said(plot.y, point.value[1])].filter(Boolean).join('\n');
  return element;
}

function chartOption(plot, width) {
  const named = plot.series.filter(series => series.name);
  const legend = distinct(named.map(series => series.name));
  const legendRows = Math.ceil(legend.reduce((sum, name) => sum + 44 + 6.5 * name.length, 1) / (width - 30));
  const plain = name => named.find(series => series.name === name).symbol === 'none';
  return {
    animation: false,
    backgroundColor: '#fff',
    textStyle: {fontFamily: FONT},
    grid: {left: 66, right: 26, top: 14 + 22 * legendRows, bottom: 46, ...plot.grid},
    legend: {
      show: legend.length > 1,
      data: legend.map(name => (plain(name) ? {name, itemStyle: {opacity: 0}} : {name})),
      top: 6,
      right: 10,
      itemHeight: 8,
      textStyle: {color: INK},
    },
    tooltip: {confine: true, transitionDuration: 0, textStyle: {fontSize: 12}, formatter: point => tooltip(plot, point)},
    xAxis: axis(plot.x, 28),
    yAxis: axis(plot.y, 50),
    series: plot.series,
  };
}
