\name{return_levels}
\alias{return_levels}
\alias{design_flood}
\title{Flows of a Given Rarity}
\description{
\code{return_levels} gives the flows that each station, or a sum of them, exceeds once in so many years.
\code{design_flood} gives flows that some stations exceed together so rarely.
}
\usage{
return_levels(model, years = NULL, total = NULL, replicates = NULL, life = NULL,
              risk = NULL, when = NULL, uplift = NULL)
design_flood(model, stations, years, either = FALSE, replicates = NULL,
             when = NULL, uplift = NULL)
}
\arguments{
\item{model}{A model.}
\item{years}{Return periods, which are the study's unless given. A design flood has one.}
\item{total}{Stations whose sum of flows is wanted instead, with its typical split.}
\item{life, risk}{In place of years, the flows that have the chance \code{risk} of being passed within \code{life} years.}
\item{replicates, when, uplift}{As for \link[=limitset]{all questions}.}
\item{stations}{Two or more stations.}
\item{either}{Whether one station above its flow is enough.}
}
\value{
\code{return_levels} returns a data frame. \code{design_flood} returns a list, which has a
\link[=plot.limitset_design]{plot}:
\item{most_likely}{The likeliest of all such flows, with a row per station.}
\item{curve}{All such flows if there are two stations, with a column for each, and after replicates a band.}
\item{warnings}{Reasons to doubt them.}
}
