test_that("any form of a data frame, and files, give the same model", {
  text <- format(flows$date)
  forms <- list(
    transform(flows, date = factor(text)),
    data.frame(flows[-1], when = as.POSIXct(text, tz = "Asia/Tokyo")),
    as.matrix(data.frame(flows[-1], row.names = text)),
    flows[rev(seq_len(nrow(flows))), ]
  )
  for (form in forms) {
    expect_identical(answer(quietly(fit_floods(form, do.call(rbind, edges)))), answer(model))
  }
  in_folder(folder, {
    expect_same(answer(quietly(fit_floods("flows.csv", "edges.csv"))), answer(model))
    expect_same(answer(quietly(fit_floods("fl*.csv", read_table("edges.csv")))), answer(model))
  })
})

test_that("bad input is an error that names its cause", {
  refused(fit_floods(rbind(flows, flows[1, ])), "several rows for 1980-01-01")
  refused(fit_floods(transform(flows, date = format(date, "%d-%m-%Y"))), "'01-01-1980' is not a date")
  refused(fit_floods(transform(flows, b = factor(b))), "'b' does not hold numbers")
  refused(fit_floods(flows, guage = "logistic"), "did you mean 'gauge'")
  refused(fit_floods(flows, edges, "logistic"), "need their names")
  refused(fit_floods(transform(flows, checked = date)), "all hold dates")
  refused(fit_floods(ts(flows$a, 1980, frequency = 12)), "frequency 12 .* has no days")
  refused(probability(model, c(100, 200)), "need their stations as names")
  refused(probability(model, quantile(flows$a, 0.99)), "need their stations as names")
  refused(fit_floods(1:3), "data frame or paths")
  refused(probability(model, c(d = 1)), "unknown station 'd'")
  refused(probability(model, c(a = NA)), "^exceed.a must be a number")
  refused(probability(model, c(a = 1, a = 2)), "a name of its own")
  refused(probability(flows, c(a = 1)), "a model is needed")
})

test_that("station names survive, in the C locale too", {
  stations <- c("Ribble, at \"Samlesbury\"", "02177000", "\u00dcberlingen's $(weir)_1")
  before <- Sys.getlocale("LC_CTYPE")
  on.exit(Sys.setlocale("LC_CTYPE", before))
  for (locale in c(before, "C")) {
    Sys.setlocale("LC_CTYPE", locale)
    renamed <- structure(flows, names = c("date", stations))
    file <- tempfile()
    save_model(quietly(fit_floods(renamed, list(stations[1:2], stations[2:3]))), file)
    loaded <- quietly(load_model(file))
    expect_identical(answer(loaded, stations[-2]), answer(model))
    expect_identical(return_levels(loaded, 10)$station, stations)
    expect_identical(nrow(probabilities(loaded, list())), 0L)
    expect_error(return_levels(loaded, total = character()), class = "limitset_input_error")
    expect_error(compare(), "one or more models")
    expect_identical(names(simulate_events(loaded, 1)), c("year", "event", stations))
  }
})

test_that("files are read into a data frame", {
  file <- tempfile(fileext = ".csv")
  writeLines(c("date;007 (l/s)", "02/01/1960;1,5", "03/01/1960;", "04/01/1960;2"), file)
  expected <- data.frame(date = as.Date("1960-01-02") + 0:2, "007" = c(1.5, NA, 2), check.names = FALSE)
  expect_identical(read_flows(file, date_format = "day-first"), structure(expected, units = c("007" = "l/s")))
})

test_that("study keys are native values", {
  start <- as.Date("1990-01-01")
  cut <- quietly(fit_floods(flows, c("a", "b"), data = list(from = start, stations = c("a", "b")), return_levels = 5))
  expected <- quietly(fit_floods(flows[flows$date >= start, c("date", "a", "b")]))
  expect_identical(return_levels(cut), return_levels(expected, 5))
  level <- quantile(flows$a, 0.999, na.rm = TRUE)
  expect_same(probability(model, list(a = level, b = c(return_period = 2)))$levels$flow[[1]], level)
})

test_that("plugin folders are loaded", {
  plugins <- new_folder()
  writeLines("no archive", file.path(plugins, "broken.jar"))
  quietly(expect_warning(load_model(run, plugins = plugins), "broken.jar", class = "limitset_warning"))
})

test_that("levels may come from sapply and quantile, whatever the stations are called", {
  named <- structure(flows, names = c("date", "71001", "s.2", "12"))
  fitted <- quietly(fit_floods(named))
  for (share in c(0.99, 0.999)) {
    levels <- sapply(named[-1], quantile, share, na.rm = TRUE)
    found <- quietly(probability(fitted, levels))$levels
    expect_identical(found$station, names(named)[-1])
    expect_same(found$flow, levels)
  }
})

test_that("an integer64 has its value", {
  skip_if_not_installed("bit64")
  big <- bit64::as.integer64
  expect_identical(probability(model, list(a = big(120), c = "10y"))$per_event, answer(model))
  expect_same(return_levels(model, big(c(10, 50))), return_levels(model, c(10, 50)))
  whole <- transform(flows[c("date", "a")], a = round(100 * a))
  expected <- return_levels(quietly(fit_floods(whole)))
  expect_identical(return_levels(quietly(fit_floods(transform(whole, a = big(a))))), expected)
  refused(probability(model, c(b = 1, a = big(120))), "lost its class")
})

test_that("zoo, xts and ts series are read with their dates", {
  skip_if_not_installed("xts")
  levels_of <- function(series) return_levels(quietly(fit_floods(series, data = list(from = "1985-03-01"))))$flow
  expected <- levels_of(flows[c("date", "a")])
  daily <- ts(flows$a[-(1:31)], start = c(1980, 32), frequency = 365)
  forms <- list(
    zoo::zoo(flows$a, flows$date), as.ts(zoo::zoo(flows["a"], flows$date)), daily, zoo::as.zoo(daily),
    ts(flows["a"], start = 1980, frequency = 365.25), xts::xts(flows$a, flows$date),
    data.frame(a = flows$a, checked = rev(flows$date), row.names = format(flows$date))
  )
  for (form in forms) expect_identical(levels_of(form), expected)
  expect_identical(answer(quietly(fit_floods(zoo::zoo(flows[-1], flows$date), edges))), answer(model))
})

test_that("units, codes for gaps and hourly flows", {
  litres <- read_flows(file.path(folder, "flows.csv"), unit = "l/s")
  expect_identical(unique(return_levels(quietly(fit_floods(litres, edges)))$unit), "l/s")
  one <- flows[c("date", "a")]
  levels_of <- function(frame, ...) return_levels(quietly(fit_floods(frame, data = list(...))))$flow
  expect_identical(
    levels_of(transform(one, a = replace(a, 1:400, -999)), missing_values = -999),
    levels_of(transform(one, a = replace(a, 1:400, NA)))
  )
  times <- as.POSIXct("1980-01-01", tz = "Asia/Tokyo") + 6 * 3600 * (seq_len(4 * nrow(one)) - 1)
  hourly <- data.frame(time = times, a = rep(one$a, each = 4) * c(0.5, 1, 2, 0.5))
  refused(fit_floods(hourly), "set data.sub-daily")
  expect_same(levels_of(hourly, sub_daily = "mean"), levels_of(one), 1e-6)
  expect_same(levels_of(hourly, sub_daily = "max"), 2 * levels_of(one), 1e-4)
})

test_that("a fault in a frame of locations names the frame", {
  places <- data.frame(latitude = c(54, 530), longitude = -2, row.names = c("a", "b"))
  refused(fit_floods(flows, data = list(locations = places)), "^the data frame of locations: line 3: the latitude 530")
})
