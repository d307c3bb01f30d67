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
  refused <- function(code, cause) expect_error(code, cause, class = "limitset_input_error")
  refused(fit_floods(rbind(flows, flows[1, ])), "several rows for 1980-01-01")
  refused(fit_floods(transform(flows, date = format(date, "%d-%m-%Y"))), "'01-01-1980' is not a date")
  refused(fit_floods(transform(flows, b = factor(b))), "'b' does not hold numbers")
  refused(fit_floods(flows, guage = "logistic"), "did you mean 'gauge'")
  refused(fit_floods(flows, edges, "logistic"), "need their names")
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
