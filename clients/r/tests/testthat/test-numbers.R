test_that("the estimates are the command's", {
  expect_same(parameters(model)$estimate, read_table(run, "parameters.csv")$estimate)
  expect_same(chi(model)$model, read_table(run, "chi.csv")$model)
  expect_identical(chi(model)$stations[[1]], c("a", "b"))
  expect_output(print(model), "Return levels")
})

test_that("return levels and design floods are the command's", {
  expect_same(return_levels(model)$flow, read_table(run, "return-levels.csv")$flow)
  total <- command_json("levels", run, "--years", 50, "--total", "a+c")
  expect_same(unique(return_levels(model, 50, total = c("a", "c"))$flow), total$flow$estimate)
  expected <- command_json("design", run, "--stations", "c,a", "--years", 100)
  design <- quietly(design_flood(model, c("c", "a"), 100))
  expect_same(design$most_likely$flow, unlist(expected$mostLikely))
  expect_same(design$curve, expected$curve)
})

test_that("scenarios, footprints and event sets are the command's", {
  file <- tempfile(fileext = ".csv")
  expected <- command_json("simulate", run, "--points", 50, "--given", "a=100y", "--out", file)
  events <- simulate_events(model, points = 50, given = c(a = "100y"))
  # The command's files keep six digits.
  expect_same(events, read_table(file), 1e-5)
  expect_same(attr(events, "probability"), expected$probability)
  expect_same(scenario(model, c(a = "100y"))$flow, expected$stations$flow$median)
  expect_same(footprint(model, 100)$annual, subset(read_table(run, "footprints.csv"), years == 100)$annual)
  command("simulate", run, "--years", 4000, "--above", "1x", "--seed", 7, "--out", file)
  expect_same(simulate_events(model, 4000, above = "1x", seed = 7), read_table(file), 1e-5)
})

test_that("a comparison is the command's", {
  out <- new_folder()
  command("compare", file.path(folder, "study.yaml"), "--families", "gaussian,logistic", "--out", out)
  comparison <- quietly(compare(mine = model, families = c("gaussian", "logistic")))
  expected <- read_table(out, "compare-families.csv")
  expect_same(comparison$tables$families$aic, expected$aic)
  expect_match(report(comparison)$html, "mine")
})

test_that("models pass to and from the command", {
  out <- new_folder()
  save_model(model, out)
  expect_same(command_json("query", out, "--exceed", "a=120,c=10y")$perEvent$estimate, answer(quietly(load_model(run))))
  expect_identical(dir(out, all.files = TRUE, no.. = TRUE), "model.json")
  expect_error(save_model(model, file.path(out, "no", "folder")), "cannot be written", class = "limitset_error")
})
