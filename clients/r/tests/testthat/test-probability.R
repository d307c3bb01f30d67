test_that("a probability is the command's", {
  expected <- read_table(run, "queries.csv")[1, ]
  found <- quietly(probability(model, exceed = list(a = 150, b = "100y"), replicates = 20))
  expect_same(found$return_period, expected$return_period)
  expect_same(found$per_event_interval, c(expected$per_event_lower, expected$per_event_upper))
  expect_same(found$levels$flow, read_table(run, "query-levels.csv")$flow[1:2])
  expect_output(print(found), "return period")
})

test_that("many queries are answered at once", {
  found <- quietly(probabilities(model, list(
    list(exceed = c(a = "10y", b = "10y", c = "10y"), at_least = 2),
    list(name = "odd", exceed = c(a = "6x"), below = c(b = "20y"), given = c(c = "5y"))
  )))
  expect_same(found$per_event, read_table(run, "queries.csv")$per_event[2:3])
  expect_identical(found$name, c("query-1", "odd"))
  expect_identical(is.na(found$return_period), c(FALSE, TRUE))
  grid <- quietly(probabilities(model, expand.grid(a = c(100, 120), c = c("5y", "10y"))))
  expect_identical(grid$per_event[[4]], answer(model))
})

test_that("the warnings of many queries are one", {
  levels <- paste0(25:29, "x")
  expect_length(capture_warnings(found <- probabilities(model, data.frame(a = levels, c = levels))), 1)
  expect_true(all(nzchar(found$warnings)))
})
