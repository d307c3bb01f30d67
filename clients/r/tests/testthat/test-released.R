# What the first release of this package exported and saved. Neither the list nor the file is ever made again.

test_that("the released names and arguments are all there, in their places", {
  released <- c(
    chi = "model", compare = "... families", design_flood = "model stations years either replicates",
    fit_floods = "flows edges ... plugins threads", footprint = "model years", load_model = "path plugins threads",
    parameters = "model", probabilities = "model queries replicates",
    probability = "model exceed below given at_least total replicates", read_flows = "paths ... plugins",
    report = "x path", return_levels = "model years total replicates", save_model = "model path",
    scenario = "model given", simulate_events = "model years above points given seed"
  )
  for (name in names(released)) {
    then <- strsplit(released[[name]], " ")[[1]]
    now <- names(formals(getExportedValue("limitset", name)))
    placed <- seq_len(match("...", then, length(then)))
    expect_identical(c(now[placed], intersect(now[-placed], then)), then, label = name)
  }
  expect_identical(names(probability(model, c(a = "2y")))[1:11], c(
    "question", "per_event", "annual", "return_period", "check_per_event", "check_return_period", "per_event_interval",
    "annual_interval", "return_period_interval", "levels", "warnings"
  ))
})

# Twelve synthetic years at a, b and c, fitted with a query, a design and 20 replicates.
old <- readRDS("released-model.rds")

test_that("a saved model opens whole", {
  expect_output(print(old), "60.6 [27.4 to 110] years", fixed = TRUE)
  expect_length(old$tables, 27)
  expect_identical(old$warnings, character())
  expect_page(report(old)$html, "</html>")
  expect_identical(return_levels(old), old$tables$`return-levels`)
  found <- quietly(probability(old, c(a = "10y", c = "10y"), replicates = 0))
  expect_same(found$return_period, old$tables$queries$return_period, 0.01)
  expect_same(design_flood(old, c("a", "b"), 50, replicates = 0)$most_likely$flow, old$tables$designs$flow[1:2], 0.01)
})

test_that("a saved model takes the generics, and draws all but its map", {
  expect_same(confint(old, "rho[a,b]")[1, ], c(0.657, 0.875), 1e-3)
  expect_same(coef(old)[["rho[b,c]"]], 0.734, 1e-3)
  expect_same(AIC(old), 4213.66, 1e-5)
  expect_output(print(summary(old)), "query-1")
  expect_same(predict(old, years = 100, replicates = 0)$flow, c(199.7, 441.8, 635.3), 1e-3)
  expect_identical(unique(simulate(old, 2)$year), 1:2)
  pdf(NULL)
  on.exit(dev.off())
  for (kind in c("levels", "pair", "chi", "design")) expect_gt(length(unlist(plot(old, kind))), 10)
  refused(plot(old, "map"), "no locations")
})
