# Flows and edges, to and from data frames.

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
  if (length(dim(flows)) == 2) {
    return(list(frame = flow_frame(as.data.frame(flows))))
  }
  if (!is.character(unlist(flows))) refuse("flows must be a data frame or paths, not a ", class(flows)[[1]])
  list(files = expanded(flows))
}

flow_frame <- function(flows) {
  columns <- as.list(flows)
  dated <- which(tolower(names(columns)) == "date" | vapply(columns, inherits, logical(1), c("Date", "POSIXt")))
  # A zoo or xts series leaves its dates as row names.
  dates <- if (any(is_iso_date(rownames(flows)))) rownames(flows)
  if (length(dated) > 0) {
    dates <- columns[[dated[[1]]]]
    columns <- columns[-dated[[1]]]
  }
  list(
    stations = as.list(names(columns)),
    flows = unname(Map(function(name, column) encoded(flow_numbers(name, column)), names(columns), columns)),
    days = if (!is.null(dates)) encoded(days(dates))
  )
}

flow_numbers <- function(name, column) {
  if (!is.null(dim(column)) || !(is.numeric(column) || all(is.na(column)))) {
    refuse(
      "column '", name, "' does not hold numbers; the data frame needs a column named date and a column of flows per",
      " station, so rename, drop or convert it, or reshape a long table"
    )
  }
  column
}

is_iso_date <- function(text) {
  grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}([ T].*)?$", text)
}

# A time's day is the one in its own zone. as.Date() alone would read 01/02/1999 as a day of the year 1.
days <- function(dates) {
  text <- if (inherits(dates, c("Date", "POSIXt"))) format(dates, "%Y-%m-%d") else as.character(dates)
  parsed <- as.Date(text, format = "%Y-%m-%d")
  wrong <- text[!is.na(text) & (is.na(parsed) | !is_iso_date(text))]
  if (length(wrong) > 0) {
    refuse("'", wrong[[1]], "' is not a date such as 1980-01-31; convert the dates with as.Date(x, format = )")
  }
  parsed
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
