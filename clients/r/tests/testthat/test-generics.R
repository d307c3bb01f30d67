test_that("coef and confint are the command's parameters", {
  expected <- read_table(run, "parameters.csv")
  expect_same(coef(studied), expected$estimate)
  expect_identical(anyDuplicated(names(coef(studied))), 0L)
  expect_same(confint(studied), as.matrix(expected[c("lower", "upper")]))
  expect_identical(quietly(confint(model, 2, replicates = 20)), confint(studied)[2, , drop = FALSE])
  draws <- read_table(run, "replicates.csv")[[paste(expected$parameter[[2]], "a b")]]
  expect_same(c(quietly(confint(studied, names(coef(studied))[[2]], 0.5))), quantile(draws, c(0.25, 0.75)))
  refused(confint(studied, "nothing"), "parm must be among")
})

test_that("logLik gives the command's AIC", {
  expected <- jsonlite::fromJSON(file.path(run, "results.json"))
  expect_same(AIC(model), expected$fit$aic)
  expect_same(c(logLik(model)), -expected$fit$nll)
  expect_same(nobs(model), expected$threshold$exceedances)
})

test_that("predict gives levels, or the chances of new ones", {
  expect_identical(predict(model, years = 20), return_levels(model, 20))
  expect_identical(predict(model, data.frame(a = c(100, 120), c = "10y"))$per_event[[2]], answer(model))
  expect_identical(predict(model, list(a = 120, c = "10y"))$per_event, answer(model))
})

test_that("simulations differ, and follow set.seed whether or not Java has to start", {
  three <- function() {
    set.seed(1)
    replicate(3, simulate_events(model, 2), simplify = FALSE)
  }
  first <- three()
  expect_length(unique(lapply(first, `[[`, "a")), 3)
  asNamespace("limitset")$session$java$process$kill()
  expect_identical(three(), first)
  expect_identical(simulate(model, 2, seed = attr(first[[3]], "seed")), first[[3]])
  expect_identical(nrow(simulate(model, points = 5)), 5L)
})

test_that("summary shows the estimates, the answers and the warnings", {
  expect_same(summary(studied)$coefficients[, "estimate"], coef(studied))
  expect_output(print(summary(studied)), "AIC.*Return levels.*any-two.*only 20 replicates")
})

test_that("plots draw the engine's tables", {
  pdf(NULL)
  on.exit(dev.off())
  curve <- plot(studied, stations = "b", main = "Mine")$curve
  expect_same(curve$flow[curve$years == 50], subset(return_levels(studied), station == "b" & years == 50)$flow)
  expect_true(par("xlog"))
  expect_identical(plot(model, "pair", c("c", "a"))$limit_set[2:1], plot(model, "pair", c("a", "c"))$limit_set)
  expect_identical(unique(plot(studied, "chi", c("c", "b"))$stations), list(c("b", "c")))
  expect_identical(plot(model, "design", years = 50), design_flood(model, c("a", "b"), 50)$curve)
  expect_identical(plot(model, "design", c("a", "b", "c"))$station, c("a", "b", "c"))
  places <- data.frame(id = c("c", "b", "a"), name = "The \"Lune\", upper", latitude = 53:55, longitude = -2.5 + 0:2)
  map <- plot(quietly(fit_floods(flows, edges, locations = places)), "map")
  expect_identical(map$stations[c("name", "latitude")], data.frame(name = places$name, latitude = c(55, 54, 53)))
  expect_identical(nrow(map$edges), 2L)
  refused(plot(model, "map"), "no locations")
  refused(plot(model, "qq"), "no plot 'qq'")
  refused(plot(model, "pair", "a"), "needs two stations")
  refused(plot(model, "chi", c("a", "c")), "no chi curve")
})
