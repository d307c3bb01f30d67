// What stations and their flows are called.
const stationIndices = new Map(models[0].stations.map((station, j) => [station, j]));
const stationIndex = station => stationIndices.get(station);
const stationNames = new Map(report.names);

function stationLabel(station, most = 60) {
  const name = stationNames.get(station);
  return name ? `${shortened(name, Math.max(8, most - station.length - 3))} (${station})` : shortened(station, most);
}

const stationOption = station => ({label: stationLabel(station), value: station});
const stationOptions = () => models[0].stations.map(stationOption);

const KINDS = {daily: 'Daily mean flow', peak: 'Peak flow'};

// Events are made of the flows that were read, whatever a station’s answers are in.
const AS_READ = KINDS[report.eventKind];
const observedEvents = report.observed ?? report.flows;

const unitOf = station => report.units[stationIndex(station)];
const withUnit = (flow, station) => `${numberText(flow)} ${unitOf(station)}`.trim();
const quantity = (name, station) => (report.standardScale ? 'Value on the exponential scale' : `${name}, ${unitOf(station) || 'unit not stated'}`);

// The name has a line of its own, so that a long one never pushes the unit out.
const stationAxis = (station, what) => `${stationNames.has(station) ? '' : 'Station '}${stationLabel(station, 36)}\n${what}`;
const restated = stations => (stations.some(station => report.kinds[stationIndex(station)] === 'peak') && report.eventKind === 'daily'
  ? 'An event’s daily mean is drawn as the peak that is as rare. '
  : '');
const flowAxis = (station, kind = KINDS[report.kinds[stationIndex(station)]] ?? 'Flow') => stationAxis(station, quantity(kind, station));
