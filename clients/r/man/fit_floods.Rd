\name{fit_floods}
\alias{fit_floods}
\alias{run_study}
\alias{parameters}
\alias{chi}
\title{Fit a Model to Flows}
\description{Fits a model of joint floods, and gives its estimates. \code{run_study} fits a study file, as
\command{limitset run} does, but writes nothing.}
\usage{
fit_floods(flows = NULL, edges = NULL, ..., peaks = NULL, covariates = NULL,
           locations = NULL, plugins = NULL, threads = NULL)
run_study(path, plugins = NULL, threads = NULL)
parameters(model)
chi(model)
}
\arguments{
\item{flows}{A data frame with a date column and a column per station; without dates, each row is one event. Or a
  \code{zoo}, \code{xts} or \code{ts} series; a lone one with no name is the station \code{flow}. Or paths of files,
  folders and globs. Several flows in a day need \code{data = list(sub_daily = "mean")} or \code{"max"}. With peaks there
  may be none.}
\item{edges}{The river network: a list of pairs of stations, a data frame or matrix whose first two columns are
  stations, or the path of a file. Without edges or a \code{graph} key, a tree is learnt.}
\item{...}{Any keys of a study file, with \code{_} for \code{-}, such as \code{gauge = "logistic"},
  \code{return_levels = c(10, 100)} or \code{bootstrap = list(replicates = 1000)}.}
\item{peaks}{Annual peaks, as a data frame of station, date or year, and flow; or files.}
\item{covariates}{A data frame or a file with a year, and a column per covariate.}
\item{locations}{A data frame or a file of station, latitude, longitude and perhaps name.}
\item{path}{A study file.}
\item{plugins}{Folders of plugin JARs.}
\item{threads}{How many threads, instead of one per processor. No number depends on it.}
\item{model}{A model.}
}
\details{
A \code{ts} of frequency 365 or 365.25, or a multiple, starts in a year and then has every day, leap days too. One from
\code{as.ts} of a dated series counts days or seconds since 1970. One of frequency 1 that starts at 1 or in a year has no
dates.
}
\value{
Both return a model, which prints as a summary and can be kept with \code{\link{saveRDS}}. Its
\code{stations} are their names, and its \code{warnings} the reasons to doubt it. Its \code{tables} are data frames of the
estimates, the study's answers and the checks of the fit, by the names of the command's CSV files. The checks are made
when first wanted.

\code{parameters} returns the gauges' parameters, with 90\% intervals if the fit had replicates. \code{chi} returns the
observed and modelled \eqn{\chi}{chi} curves of the sets of stations that the study's \code{chi} names. In both,
\code{stations} is a list column.
}
\examples{
# Synthetic flows at two stations that share their rain.
set.seed(1)
rain <- rexp(7300)
flows <- data.frame(date = as.Date("2000-01-01") + 0:7299,
                    a = 90 * (rain + rexp(7300)), b = 40 * (rain + rexp(7300)))
model <- fit_floods(flows, edges = list(c("a", "b")))
parameters(model)
probability(model, exceed = list(a = 1000, b = "10y"))
}
