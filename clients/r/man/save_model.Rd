\name{save_model}
\alias{save_model}
\alias{load_model}
\title{Save and Load a Model}
\description{Writes and opens a model.json, which the command, the Python package and every later release open too.}
\usage{
save_model(model, path)
load_model(path, plugins = NULL, threads = NULL)
}
\arguments{
\item{model}{A model.}
\item{path}{A file, or a folder for the model.json in it.}
\item{plugins, threads}{As for \code{\link{fit_floods}}.}
}
\value{
The model; invisibly from \code{save_model}. A model.json holds the events but neither the daily flows nor a bootstrap,
so a loaded model's tables and report lack what needs those.
}
