\name{scenario}
\alias{scenario}
\alias{footprint}
\title{What the Whole Network Does}
\description{
\code{scenario} gives each station's median flow and 90\% range in the events that exceed some levels.
\code{footprint} says how often at least 1, 2, \dots stations pass their flows of one return period in one event.
}
\usage{
scenario(model, given, when = NULL, uplift = NULL)
footprint(model, years, when = NULL, uplift = NULL)
}
\arguments{
\item{model}{A model.}
\item{given}{\link[=limitset]{Levels} that are exceeded, by station.}
\item{years}{The return period.}
\item{when, uplift}{As for \link[=limitset]{all questions}.}
}
\value{A data frame.}
