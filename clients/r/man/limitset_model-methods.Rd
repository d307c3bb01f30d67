\name{limitset_model-methods}
\alias{coef.limitset_model}
\alias{confint.limitset_model}
\alias{logLik.limitset_model}
\alias{nobs.limitset_model}
\alias{predict.limitset_model}
\alias{simulate.limitset_model}
\alias{summary.limitset_model}
\title{The Usual Generics}
\description{A model's estimates, intervals, likelihood, answers and simulations, by \R's usual names.}
\usage{
\method{summary}{limitset_model}(object, ...)
\method{coef}{limitset_model}(object, ...)
\method{confint}{limitset_model}(object, parm, level = 0.9, replicates = NULL, ...)
\method{logLik}{limitset_model}(object, ...)
\method{nobs}{limitset_model}(object, ...)
\method{predict}{limitset_model}(object, newdata = NULL, ...)
\method{simulate}{limitset_model}(object, nsim = 1, seed = NULL, ...)
}
\arguments{
\item{object}{A model.}
\item{parm}{Names or places among the coefficients, instead of all.}
\item{level}{The confidence level. At 0.9 the intervals are those of \code{\link{parameters}}, the shortest that hold so
  many replicates. At any other level they are percentiles of the same replicates.}
\item{replicates}{How many bootstrap refits. The default is the fit's number, or 200 if it had none.}
\item{newdata}{\link[=limitset]{Levels} to exceed, by station, or a data frame with a row of them per question.}
\item{nsim}{How many years of events.}
\item{seed}{As for \code{\link{simulate_events}}.}
\item{...}{For \code{predict}, arguments of \code{\link{probabilities}}, or without \code{newdata} of
  \code{\link{return_levels}}. For \code{simulate}, those of \code{\link{simulate_events}}.}
}
\details{
The coefficients are the \code{\link{parameters}} of the dependence, each named with its stations, as in
\code{rho[a,b]}. The likelihood is that of the dependence too, and \code{nobs} counts the events beyond the threshold.
So \code{\link{AIC}} compares only fits with the same events, margins and threshold, such as those of different gauges.
}
\value{
\code{summary} returns a list of the \code{stations}, \code{coefficients}, \code{return_levels}, \code{queries},
\code{log_lik} and \code{warnings}. \code{confint} returns a matrix with the columns \code{lower} and \code{upper}.
\code{predict} and \code{simulate} return data frames.
}
