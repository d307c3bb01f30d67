// Turns a plot into an ECharts option. A plot is {x, y, series}, with an optional remark, hint (left out in print) and height;
// an axis is {name}, with an optional text(value) for its labels and any further ECharts settings.

// Okabe and Ito's colours, which colour-blind readers can tell apart. Models differ in their dashes too.
const INK = '#1d2730';
const GREY = '#7d8891';
const BLUE = '#0072b2';
const ORANGE = '#d55e00';
const AMBER = '#e69f00';
const SKY = '#56b4e9';
const GREEN = '#009e73';
const MODEL_COLOURS = [ORANGE, BLUE, GREEN, '#cc79a7', AMBER, SKY];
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
const logAxis = name => ({name, minInterval: 1, text: x => numberText(rounded(10 ** x, 3))});

// For an axis that ends where its data do, since a label there would crowd the last round one.
const ROUND_LABELS = {axisLabel: {showMinLabel: false, showMaxLabel: false}};

const UNIT_RANGE = {min: 0, max: 1, interval: 0.25};

const nothing = remark => ({x: {show: false}, y: {show: false}, series: [], remark});

const logged = value => (value > 0 ? Math.log10(value) : null);
const large = series => ({...series, large: false, z: 6});
const extraLines = ({name = ''}) => 14 * (name.split('\n').length - 1);

// Ticks come in order, and those that round to the label before them get none.
function labels(text) {
  let last = {};
  return value => {
    const repeated = value > last.value && text(value) === last.text;
    last = {value, text: text(value)};
    return repeated ? '' : last.text;
  };
}

function axis({text = numberText, axisLabel, ...settings}, nameGap) {
  return {
    type: 'value',
    scale: true,
    splitNumber: 4,
    nameLocation: 'middle',
    nameGap,
    nameTruncate: {maxWidth: 300},
    nameTextStyle: {color: INK, lineHeight: 14},
    axisLine: {show: true, onZero: false, lineStyle: {color: GREY}},
    axisTick: {show: true},
    axisLabel: {color: '#56626d', fontSize: 11, hideOverlap: true, formatter: labels(text), ...axisLabel},
    splitLine: {lineStyle: {color: '#eef1f3'}},
    ...settings,
  };
}

// An element, since ECharts would take a string for HTML.
function tooltip(plot, point) {
  const said = (along, value) => `${along.name.replace('\n', ' – ')}: ${(along.text || numberText)(rounded(value, 4))}`;
  const element = document.createElement('div');
  element.style.whiteSpace = 'pre-line';
  element.textContent = point.data.tip
    || [plot.series[point.seriesIndex].name, said(plot.x, point.value[0]), said(plot.y, point.value[1])].filter(Boolean).join('\n');
  return element;
}

function chartOption(plot, width) {
  const named = plot.series.filter(series => series.name);
  const legend = distinct(named.map(series => series.name));
  const legendRows = Math.ceil(legend.reduce((sum, name) => sum + 46 + 6 * name.length, 1) / (width - 30));
  const plain = name => named.find(series => series.name === name).symbol === 'none';
  return {
    animation: false,
    backgroundColor: '#fff',
    textStyle: {fontFamily: FONT},
    grid: {left: 72 + extraLines(plot.y), right: 26, top: 14 + 22 * Math.max(1, legendRows), bottom: 46 + extraLines(plot.x), ...plot.grid},
    legend: {
      show: legend.length > 1,
      data: legend.map(name => (plain(name) ? {name, itemStyle: {opacity: 0}} : {name})),
      top: 6,
      right: 10,
      align: 'left',
      itemWidth: named.some(series => series.type === 'line') ? 16 : 8,
      itemHeight: 8,
      itemGap: legendRows > 1 ? 14 : 26,
      textStyle: {color: INK},
    },
    tooltip: {confine: true, transitionDuration: 0, textStyle: {fontSize: 12}, formatter: point => tooltip(plot, point)},
    xAxis: axis(plot.x, 28),
    yAxis: axis(plot.y, 54),
    series: plot.series,
  };
}
