# Sixty synthetic years at one station, whose floods grow by 2% a year.
set.seed(1)
peaks <- data.frame(station = "007_x", year = 1961:2020, flow = (100 - 20 * log(rexp(60))) * 1.02^(0:59))

test_that("a frame of peaks is its file", {
  file <- tempfile(fileext = ".csv")
  write.csv(peaks, file, row.names = FALSE)
  expected <- return_levels(quietly(fit_floods(peaks = file)))
  expect_identical(unique(expected[c("station", "of")]), data.frame(station = "007_x", of = "peak"))
  forms <- list(
    peaks, data.frame("007_x" = peaks$flow, row.names = peaks$year, check.names = FALSE),
    data.frame(station = factor("007_x"), date = as.Date(paste0(peaks$year, "-02-01")), flow = peaks$flow)
  )
  for (form in forms) expect_same(return_levels(quietly(fit_floods(peaks = form)))$flow, expected$flow, 1e-6)
})

test_that("old floods, and a station's own curve", {
  rare <- function(...) return_levels(quietly(fit_floods(peaks = peaks, ...)), c(10, 1000))$flow
  own <- list("007_x" = list(type = "table", levels = c("2" = 120, "10" = 210, "100" = 380)))
  expect_same(rare(margins = list(stations = own))[[1]], 210)
  floods <- list("1910" = 2000, "1950" = c(1500, 1900))
  history <- list(list(station = "007_x", from = 1900, to = 1960, above = 800, floods = floods))
  expect_gt(rare(data = list(history = history))[[2]], 1.2 * rare()[[2]])
  pdf(NULL)
  on.exit(dev.off())
  drawn <- plot(quietly(fit_floods(peaks = peaks, data = list(history = history))))$maxima
  expect_same(drawn$flow, c(2000, 1700, sort(peaks$flow, decreasing = TRUE)))
})

test_that("a covariate, and other conditions", {
  covariates <- data.frame(year = 1961:2020, global_warming = 0:59 / 50)
  fitted <- quietly(fit_floods(peaks = peaks, covariates = covariates, trend = list(with = "global_warming")))
  at <- function(value) return_levels(fitted, 10, when = c(global_warming = value))$flow
  expect_same(at(1) / at(0), 1.02^50, 0.2)
  expect_warning(at(3), "global_warming", class = "limitset_warning")
})

test_that("uplift reaches every question", {
  level <- return_levels(model, 10)$flow
  expect_same(return_levels(model, 10, uplift = c(a = 1.5))$flow, level * c(1.5, 1, 1))
  expect_same(probability(model, c(a = 1.5 * level[[1]]), uplift = 1.5)$return_period, 10, 1e-6)
  expect_lt(predict(model, c(a = "10y"), uplift = 1.5)$return_period, 8)
  design <- function(...) design_flood(model, c("a", "b"), 50, ...)$most_likely$flow
  expect_same(design(uplift = 1.5), 1.5 * design(), 0.01)
  expect_same(simulate(model, 3, 1, uplift = 1.5)$b, 1.5 * simulate(model, 3, 1)$b, 1e-4)
  expect_gt(footprint(model, 10, uplift = 1.5)$annual[[1]], footprint(model, 10)$annual[[1]])
  given <- function(factor) scenario(model, c(a = factor * level[[1]]), uplift = factor)$flow
  expect_same(given(1.5), 1.5 * given(1), 0.02)
})

test_that("a structure's life", {
  expect_same(probability(model, c(a = "100y"), life = 50)$life, 1 - 0.99^50, 1e-6)
  expected <- return_levels(model, 1 / (1 - 0.9^(1 / 50)))$flow
  expect_same(return_levels(model, life = 50, risk = 0.1)$flow, expected, 1e-4)
})
