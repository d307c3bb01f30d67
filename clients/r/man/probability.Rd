\name{probability}
\alias{probability}
\alias{probabilities}
\title{How Likely a Flood Is}
\description{
\code{probability} says how likely one event is to meet all of some conditions. \code{probabilities} answers many such
questions at once, on all processors and from one bootstrap.
}
\usage{
probability(model, exceed = NULL, below = NULL, given = NULL, at_least = NULL,
            total = NULL, replicates = NULL, life = NULL, when = NULL, uplift = NULL)
probabilities(model, queries, replicates = NULL, life = NULL, when = NULL,
              uplift = NULL)
}
\arguments{
\item{model}{A model.}
\item{exceed}{\link[=limitset]{Levels} that are exceeded, by station.}
\item{below}{Levels that are not.}
\item{given}{Levels that are known to be exceeded, which make the probability conditional.}
\item{at_least}{How many of \code{exceed} are enough.}
\item{total}{A level for a sum of flows, as \code{list(stations = c("a", "b"), above = 1200)}.}
\item{life}{A number of years, for the chance of at least one such event in them.}
\item{replicates, when, uplift}{As for \link[=limitset]{all questions}.}
\item{queries}{A list of lists of those conditions, each perhaps with a \code{name}. Or a data frame of levels to exceed,
  with a column per station.}
}
\value{
\code{probabilities} returns a data frame with a row per question. \code{probability} returns a list, in which a number
that is not defined is \code{NA}:
\item{question}{The question in words.}
\item{per_event}{The probability in one event.}
\item{annual}{The probability in one year. A conditional question has none.}
\item{return_period}{One over that, in years.}
\item{life}{The probability of at least one such event in the life that was given.}
\item{per_event_interval, annual_interval, return_period_interval, life_interval}{Their 95\% intervals.}
\item{check_per_event, check_return_period}{The focused estimator's answer, as a second opinion.}
\item{levels}{The question's levels, each as a flow and as a return period.}
\item{warnings}{Reasons to doubt the answer.}
}
