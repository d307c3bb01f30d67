// Reads a model's tables, which have the names and columns of the CSV files.
function decoded(columns) {
  const rows = [];
  for (const [name, column] of Object.entries(columns)) {
    const cells = column.texts ? column.codes.flatMap((code, k) => Array(column.repeats[k]).fill(column.texts[code])) : column;
    cells.forEach((cell, i) => {
      (rows[i] ??= {})[name] = cell;
    });
  }
  return rows;
}

// Returns the rows, as objects, that have the wanted cells. A table that the model does not offer has none.
function rowsOf(name, wanted = {}, {tables} = models[0]) {
  if (!Array.isArray(tables[name])) {
    tables[name] = decoded(tables[name] ?? {});
  }
  const cells = Object.entries(wanted);
  return tables[name].filter(row => cells.every(([column, cell]) => row[column] === cell));
}

// Returns the rows that agree in some columns, in the order in which they first appear.
function groupsOf(rows, ...columns) {
  const groups = new Map();
  for (const row of rows) {
    const key = JSON.stringify(columns.map(column => row[column]));
    (groups.get(key) ?? groups.set(key, []).get(key)).push(row);
  }
  return [...groups.values()];
}

const columnOf = (rows, column) => rows.map(row => row[column]);
const pairOf = row => [row.station_x, row.station_y];
