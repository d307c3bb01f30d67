test_that("a probability is the command's", {
  expected <- command_json("query", run, "--exceed", "a=150,b=100y", "--replicates", 20)
  found <- quietly(probability(model, exceed = list(a = 150, b = "100y"), replicates = 20))
  expect_same(found$return_period, expected$returnPeriod)
  expect_same(found$per_event_interval, c(expected$perEvent$lower, expected$perEvent$upper))
  expect_same(found$levels$flow, expected$levels$flow)
  expect_output(print(found), "return period")
})

test_that("many queries are answered at once", {
  found <- quietly(probabilities(model, list(
    list(exceed = c(a = "10y", b = "10y", c = "10y"), at_least = 2),
    list(name = "odd", exceed = c(a = "6x"), below = c(b = "20y"), given = c(c = "5y"))
  )))
  expected <- command_json("query", run, "--exceed", "a=6x", "--below", "b=20y", "--given", "c=5y")
  expect_same(found$per_event[[2]], expected$perEvent$estimate)
  expect_identical(found$name, c("query-1", "odd"))
  expect_identical(is.na(found$return_period), c(FALSE, TRUE))
  grid <- quietly(probabilities(model, expand.grid(a = c(100, 120), c = c("5y", "10y"))))
  expect_identical(grid$per_event[[4]], answer(model))
})
