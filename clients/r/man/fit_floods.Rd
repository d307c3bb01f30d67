\name{fit_floods}
\alias{fit_floods}
\alias{parameters}
\alias{chi}
\title{Fit a Model to Flows}
\description{Fits a model of joint floods, and gives its estimates.}
\usage{
fit_floods(flows, edges = NULL, ..., plugins = NULL, threads = NULL)
parameters(model)
chi(model)
}
\arguments{
\item{flows}{A data frame with a date column and a column per station; without dates, each row is one event. Or paths of
  files, folders and globs.}
\item{edges}{The river network: a list of pairs of stations, a data frame or matrix whose first two columns are
  stations, or the path of a file. Without edges or a \code{graph} key, a tree is learnt.}
\item{...}{Any keys of a study file, with \code{_} for \code{-}, such as \code{gauge = "logistic"},
  \code{return_levels = c(10, 100)} or \code{bootstrap = list(replicates = 1000)}.}
\item{plugins}{Folders of plugin JARs.}
\item{threads}{How many threads, instead of one per processor. No number depends on it.}
\item{model}{A model.}
}
\value{
\code{fit_floods} returns a model, which prints as a summary and can be kept with \code{\link{saveRDS}}. Its
\code{stations} are their names. Its \code{tables} are data frames of the estimates and of the answers that the study
asked for, by the names of the command's CSV files.

\code{parameters} returns the gauges' parameters, with 90\% intervals if the fit had replicates. \code{chi} returns the
observed and modelled \eqn{\chi}{chi} curves of the sets of stations that the study's \code{chi} names. In both,
\code{stations} is a list column.
}
\examples{
# Synthetic flows at two stations that share their rain.
set.seed(1)
rain <- rexp(7300)
flows <- data.frame(date = as.Date("2000-01-01") + 0:7299, a = 90 * (rain + rexp(7300)), b = 40 * (rain + rexp(7300)))
model <- fit_floods(flows, edges = list(c("a", "b")))
parameters(model)
probability(model, exceed = list(a = 1000, b = "10y"))
}
