java_process <- function() {
  asNamespace("limitset")$session$java$process
}

test_that("catching a warning leaves the session whole", {
  before <- answer(model)
  marked <- transform(flows, a = replace(a, 100, -999))
  quietly(expect_warning(fit_floods(marked), "negative", class = "limitset_warning"))
  expect_s3_class(tryCatch(fit_floods(marked), warning = identity), "limitset_warning")
  expect_identical(answer(model), before)
})

test_that("one process answers a loop, and another takes over", {
  before <- answer(model)
  pid <- java_process()$get_pid()
  expect_identical(unique(replicate(20, answer(model))), before)
  expect_identical(java_process()$get_pid(), pid)
  java_process()$kill()
  expect_identical(answer(unserialize(serialize(model, NULL))), before)
})

test_that("long work shows progress and can be interrupted", {
  skip_on_os("windows")
  before <- answer(model)
  java <- java_process()
  kept <- options(limitset.progress = TRUE)
  on.exit(options(kept))
  interrupt <- function(progress) {
    if (grepl("bootstrap [0-9,]+ of 100,000", conditionMessage(progress))) tools::pskill(Sys.getpid(), tools::SIGINT)
    invokeRestart("muffleMessage")
  }
  outcome <- tryCatch(
    withCallingHandlers(probability(model, c(a = "9y", b = "9y"), replicates = 1e5), message = interrupt),
    interrupt = function(condition) "interrupted"
  )
  expect_identical(outcome, "interrupted")
  expect_false(java$is_alive())
  expect_identical(quietly(suppressMessages(answer(model))), before)
})

test_that("without Java it says how to get it", {
  skip_on_os("windows")
  before <- Sys.getenv("JAVA_HOME")
  on.exit(Sys.setenv(JAVA_HOME = before))
  home <- new_folder()
  Sys.setenv(JAVA_HOME = home)
  expect_error(load_model(run), "has no bin/java.*Java 17 or newer.*adoptium", class = "limitset_java_error")
  dir.create(file.path(home, "bin"))
  writeLines(c("#!/bin/sh", "echo UnsupportedClassVersionError >&2; exit 1"), file.path(home, "bin", "java"))
  Sys.chmod(file.path(home, "bin", "java"))
  expect_error(load_model(run), "Java 17 or newer.*UnsupportedClassVersionError", class = "limitset_java_error")
})

test_that("the report opens, or shows inline", {
  opened <- NULL
  kept <- options(viewer = function(path) opened <<- c(opened, path))
  on.exit(options(kept))
  print(report(quietly(load_model(run))))
  expect_page(readLines(opened, warn = FALSE), "</html>")
  skip_if_not_installed("knitr")
  page <- report(model)
  expect_page(knitr::knit_print(page), "<iframe srcdoc=\"&lt;")
  skip_if_not_installed("repr")
  expect_page(repr::repr_html(page), "^<iframe srcdoc=\"[^\"]*+\" style")
  expect_match(repr::repr_text(page), "report")
  expect_length(opened, 1)
})

test_that("the manual runs", {
  text <- paste(c(readLines(checkout("docs", "clients.md")), readLines(checkout("README.md"))), collapse = "\n")
  blocks <- regmatches(text, gregexpr("(?s)(?<=```r\n).*?(?=```)", text, perl = TRUE))[[1]]
  in_folder(folder, quietly(eval(parse(text = blocks), new.env())))
  expect_true(all(file.exists(file.path(folder, c("report.html", "model.json")))))
})
