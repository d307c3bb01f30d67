# Flows, edges and other tables, to and from data frames.

read_flows <- function(paths, ..., plugins = NULL) {
  result <- request("read", list(files = expanded(paths), plugins = expanded(plugins), options = study_keys(...)))
  structure(joined(result$rows), units = unlist(result$units))
}

# R's home folder is not Java's on Windows.
expanded <- function(paths) {
  if (is.null(paths)) {
    return(NULL)
  }
  paths <- unlist(paths, use.names = FALSE)
  if (!is.character(paths)) refuse("a path must be a text, not a ", class(paths)[[1]])
  ifelse(startsWith(paths, "~"), path.expand(paths), paths)
}

study_keys <- function(...) {
  keys <- list(...)
  if (length(keys) > 0 && is.null(names(keys))) refuse("study keys and options need their names, as in seed = 2")
  keys
}

# Returns the arguments that give Java some flows.
flow_source <- function(flows) {
  if (inherits(flows, c("zoo", "ts"))) {
    return(list(frame = flow_frame(series_frame(flows), series_dates(flows))))
  }
  if (length(dim(flows)) == 2) {
    dates <- if (any(is_iso_date(rownames(flows)))) rownames(flows)
    return(list(frame = flow_frame(structure(as.data.frame(flows), units = attr(flows, "units")), dates)))
  }
  if (!is.null(flows) && !is.character(unlist(flows))) {
    refuse("flows must be a data frame or paths, or a zoo or ts series, not a ", class(flows)[[1]])
  }
  list(files = expanded(flows))
}

# Dates that the rows have already come before any column of dates.
flow_frame <- function(flows, dates) {
  columns <- as.list(flows)
  dated <- tolower(names(columns)) == "date" | vapply(columns, inherits, logical(1), c("Date", "POSIXt"))
  if (is.null(dates)) {
    if (sum(dated) > 1) refuse("the columns ", toString(names(columns)[dated]), " all hold dates; keep one")
    dates <- if (any(dated)) columns[dated][[1]]
  } else {
    for (j in which(dated)) {
      if (!identical(substr(day_text(columns[[j]]), 1, 10), substr(day_text(dates), 1, 10))) {
        warn(paste0("the rows' names give the dates, so column '", names(columns)[[j]], "' is left out"))
      }
    }
  }
  columns <- columns[!dated]
  list(
    stations = as.list(names(columns)),
    units = lapply(names(columns), station_unit, attr(flows, "units")),
    flows = unname(Map(function(name, column) encoded(flow_numbers(name, column)), names(columns), columns)),
    days = if (!is.null(dates)) encoded(days(dates))
  )
}

station_unit <- function(station, units) {
  unit <- if (is.null(names(units))) units else unlist(units)[station]
  if (is.character(unit) && length(unit) == 1 && !is.na(unit)) unname(unit) else ""
}

flow_numbers <- function(name, column) {
  if (!is.null(dim(column)) || !(is.numeric(column) || all(is.na(column)))) {
    refuse(
      "column '", name, "' does not hold numbers; the data frame needs a column named date and a column of flows per",
      " station, so rename, drop or convert it, or reshape a long table"
    )
  }
  true_numbers(column)
}

day_text <- function(dates) {
  if (inherits(dates, c("Date", "POSIXt"))) format(dates, "%Y-%m-%d") else as.character(dates)
}

is_iso_date <- function(text) {
  grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}([ T].*)?$", text)
}

# A time's day is the one in its own zone. as.Date() alone would read 01/02/1999 as a day of the year 1.
days <- function(dates) {
  text <- day_text(dates)
  parsed <- as.Date(text, format = "%Y-%m-%d")
  wrong <- text[!is.na(text) & (is.na(parsed) | !is_iso_date(text))]
  if (length(wrong) > 0) {
    refuse("'", wrong[[1]], "' is not a date such as 1980-01-31; convert the dates with as.Date(x, format = )")
  }
  repeated <- which(duplicated(if (inherits(dates, "POSIXt")) as.numeric(as.POSIXct(dates)) else dates) & !is.na(text))
  if (length(repeated) > 0) {
    refuse(
      "the data frame has several rows for ", format(dates[repeated[[1]]]),
      "; give it a row per time and a column per station"
    )
  }
  parsed
}

# Writes peaks, covariates or locations for the readers, with the rows' names unless they only count the rows.
write_table <- function(table, path) {
  table <- as.data.frame(table)
  rows <- rownames(table)
  is_year <- function(text) grepl("^(1[0-9]|2[01])[0-9]{2}$", text)
  timed <- vapply(table, function(column) all(is_year(column) | is_iso_date(day_text(column))), TRUE)
  label <- if (all(is_iso_date(rows))) "date" else if (all(is_year(rows))) "year" else "station"
  telling <- label == "year" || is.character(attr(table, "row.names"))
  if (telling && !any(timed, grepl("year|date", names(table), ignore.case = TRUE))) {
    table <- c(structure(list(rows), names = label), table)
  }
  quoted <- function(text) paste0("\"", gsub("\"", "\"\"", utf8(text), fixed = TRUE), "\"")
  cells <- lapply(unname(as.list(table)), function(column) {
    text <- if (is.numeric(column)) sprintf("%.17g", as.double(true_numbers(column))) else quoted(day_text(column))
    replace(text, is.na(column), "")
  })
  lines <- c(paste(quoted(names(table)), collapse = ","), do.call(paste, c(cells, sep = ",")))
  writeLines(lines, path, useBytes = TRUE)
}

# Returns edges as a study has them. A table's first two columns are the stations.
edge_pairs <- function(edges) {
  if (length(dim(edges)) == 2) {
    edges <- lapply(rows_of(edges), utils::head, 2)
  }
  if (is.list(edges)) {
    unname(lapply(edges, unname))
  } else if (length(edges) > 1) {
    list(unname(edges))
  } else {
    expanded(edges)
  }
}
