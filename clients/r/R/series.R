# zoo, xts and ts series, as a data frame and its dates.

series_frame <- function(series) {
  values <- matrix(c(unclass(series)), NROW(series))
  if (is.factor(series) || !is.null(attr(series, "levels"))) refuse("the series does not hold numbers, but a factor")
  stations <- colnames(series)
  if (is.null(stations) && ncol(values) > 1) refuse("the series' columns need their stations as names")
  columns <- lapply(seq_len(ncol(values)), function(j) values[, j])
  structure(columns, names = if (is.null(stations)) "flow" else stations, units = attr(series, "units"))
}

# Returns NULL for a series that only counts its rows, which are then events.
series_dates <- function(series) {
  if (inherits(series, "ts")) {
    return(ts_dates(stats::tsp(series), NROW(series)))
  }
  package <- if (inherits(series, "xts")) "xts" else "zoo"
  if (!requireNamespace(package, quietly = TRUE)) refuse("this series can be read only with the ", package, " package")
  index <- zoo::index(series)
  if (inherits(index, c("yearmon", "yearqtr"))) refuse("the series is not daily; use daily flows")
  if (is.object(index) || !is.numeric(index)) index else if (any(index %% 1 != 0)) year_dates(index)
}

# A ts states no unit of time, so its frequency has to: steps in a year, in a day (as.ts() of dates), or in a second.
ts_dates <- function(tsp, count) {
  start <- tsp[[1]]
  frequency <- tsp[[3]]
  steps <- seq_len(count) - 1
  a_day <- round(frequency / 365.25)
  from_1970 <- function(seconds) as.POSIXct(round(seconds), origin = "1970-01-01", tz = "UTC")
  if (all(abs(frequency / a_day - 365.5) <= 0.5, start >= 1000)) {
    # ts(x, start = c(1980, 32), frequency = 365) begins on the 32nd day, and every day follows, 29 February too.
    year <- floor(start + 1e-9)
    first <- as.numeric(ISOdate(year, 1, 1, 0)) + round((start - year) * frequency) * 86400 / a_day
    from_1970(first + steps * 86400 / a_day)
  } else if (frequency == 1 && any(start == 1, start >= 1000 & tsp[[2]] <= 2200)) {
    NULL
  } else if (frequency %in% c(1, 24, 48, 96) && start != 1) {
    from_1970((start + steps / frequency) * 86400)
  } else if (frequency <= 1 / 60) {
    from_1970(start + steps / frequency)
  } else {
    refuse(
      "a ts of frequency ", frequency, " that starts at ", start, " has no days; daily flows are",
      " ts(x, start = c(1980, 1), frequency = 365.25), or a data frame with a date column"
    )
  }
}

# as.zoo() of a ts keeps its times as numbers.
year_dates <- function(times) {
  frequency <- (length(times) - 1) / (max(times) - min(times))
  if (any(abs(diff(times) * frequency - 1) > 1e-3)) refuse("the series' index holds no dates; use as.Date()")
  ts_dates(c(range(times), round(frequency, 4)), length(times))
}
