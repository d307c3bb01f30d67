\name{report}
\alias{report}
\title{The Report}
\description{
Gives the answers and the plots that check them, as one page of HTML. Printing it opens it in the viewer or a browser.
In R Markdown, Quarto and Jupyter it shows inline.
}
\usage{
report(x, path = NULL)
}
\arguments{
\item{x}{A model or a comparison.}
\item{path}{A file to write it to instead.}
}
\value{A list of the page's \code{html} and its \code{path}; invisibly if it was written.}
