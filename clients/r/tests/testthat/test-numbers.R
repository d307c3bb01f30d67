test_that("a study file gives the tables of its run", {
  expect_same(parameters(studied)$upper, read_table(run, "parameters.csv")$upper)
  expect_same(chi(studied)$model, read_table(run, "chi.csv")$model)
  expect_identical(chi(studied)$stations[[1]], c("a", "b"))
  expect_setequal(paste0(c(names(studied$tables), "events"), ".csv"), dir(run, "[.]csv$"))
  expect_identical(studied$warnings, jsonlite::fromJSON(file.path(run, "results.json"))$warnings)
  expect_output(print(studied), "Return levels")
})

test_that("return levels and design floods are the command's", {
  expect_same(return_levels(model, c(10, 50))$flow, read_table(run, "return-levels.csv")$flow)
  expect_same(return_levels(model, c(10, 50), total = c("a", "c"))$flow, read_table(run, "totals.csv")$flow)
  expected <- jsonlite::fromJSON(file.path(run, "results.json"))$designs
  design <- quietly(design_flood(model, c("c", "a"), 100, either = TRUE))
  expect_named(design$most_likely, c("station", "unit", "years", "flow", "lower", "upper", "of"))
  expect_same(design$most_likely$flow, unlist(expected$mostLikely))
  expect_equal(design$curve, expected$curve[[1]])
  expect_same(quietly(design_flood(studied, c("c", "a"), 100, TRUE))$curve$a_upper, expected$upper$curve[[1]]$a)
})

test_that("a fit with a bootstrap lends its intervals", {
  expected <- read_table(run, "return-levels.csv")
  expect_same(return_levels(studied)$upper, expected$upper)
  expect_same(quietly(return_levels(studied, 50))$upper, expected$upper[expected$years == 50])
  expect_true(all(is.na(return_levels(studied, replicates = 0)$upper)))
})

test_that("scenarios, footprints and any result by name are the command's", {
  expect_same(scenario(model, c(a = "100y"))$flow, read_table(run, "scenarios.csv")$flow)
  expected <- read_table(run, "footprints.csv")$annual
  expect_same(footprint(model, 100)$annual, expected)
  expect_same(ask_model(model, "footprints", footprints = 100)$tables$footprints$annual, expected)
})

test_that("event sets are the command's", {
  file <- tempfile(fileext = ".csv")
  command("simulate", run, "--years", 2000, "--above", "0.1x", "--dates", "--seed", 7, "--out", file)
  events <- simulate_events(model, 2000, above = "0.1x", dates = TRUE, seed = 7)
  # More than Java sends in one part.
  expect_gt(prod(dim(events)), 5e5)
  # The command's files keep six digits.
  expect_same(events, read_table(file), 1e-5)
  events <- simulate_events(model, points = 50, given = c(a = "100y"), scale = "years")
  expect_gt(min(events$a), 99.9)
  expect_same(attr(events, "probability"), probability(model, c(a = "100y"))$per_event, 1e-6)
})

test_that("a comparison is the command's", {
  out <- new_folder()
  writeLines(c("data: {files: flows.csv}", "graph: {edges: edges.csv}"), file.path(folder, "plain.yaml"))
  command("compare", file.path(folder, "plain.yaml"), "--families", "gaussian,logistic", "--out", out)
  comparison <- quietly(compare(mine = model, families = c("gaussian", "logistic")))
  expect_same(comparison$tables$families$aic, read_table(out, "compare-families.csv")$aic)
  expect_page(report(comparison)$html, "mine")
})

test_that("models pass to and from the command", {
  out <- new_folder()
  save_model(studied, out)
  expect_same(tools::md5sum(file.path(out, "model.json")), tools::md5sum(file.path(run, "model.json")))
  expect_same(answer(quietly(load_model(run))), answer(model))
  expect_identical(dir(out, all.files = TRUE, no.. = TRUE), "model.json")
  expect_error(save_model(model, file.path(out, "no", "folder")), "cannot be written", class = "limitset_error")
})

test_that("checks wait until they are wanted, even in a saved model", {
  kept <- serialize(quietly(fit_floods(flows, edges)), NULL)
  expect_length(grepRaw("limit-sets|</html>", kept), 0)
  restored <- unserialize(kept)
  attr(restored, "handle")$id <- "one that this Java has not seen"
  expect_same(restored$tables$seasons$daily_mean, read_table(run, "seasons.csv")$daily_mean, 1e-5)
})
