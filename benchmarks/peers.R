# Fit one model in R and print its timing and estimates as JSON.
# Usage: Rscript peers.R coxph|glmer|glmmTMB DIRECTORY
# DIRECTORY holds one file of doubles a column, and x by rows. Only the fit is timed.
arguments <- commandArgs(trailingOnly = TRUE)
peer <- arguments[1]

column <- function(name) {
  path <- file.path(arguments[2], name)
  readBin(path, "double", file.size(path) / 8)
}

package <- c(coxph = "survival", glmer = "lme4", glmmTMB = "glmmTMB")[[peer]]
suppressMessages(library(package, character.only = TRUE))
hospital_sd <- 0

if (peer == "coxph") {
  days <- column("stop")
  event <- column("event")
  stratum <- column("stratum")
  x <- matrix(column("x"), nrow = length(days), byrow = TRUE)
  time <- system.time(fit <- coxph(Surv(days, event) ~ x + strata(stratum), ties = "breslow"))
  coefficients <- coef(fit)
} else {
  rows <- data.frame(
    readmitted = column("readmitted"),
    facility = factor(column("facility")),
    hospital = factor(column("hospital"))
  )
  rows$x <- matrix(column("x"), nrow = nrow(rows), byrow = TRUE)
  model <- readmitted ~ 0 + x + facility + (1 | hospital)
  if (peer == "glmer") {
    control <- glmerControl(optimizer = "nloptwrap", calc.derivs = FALSE)
    time <- system.time(fit <- glmer(model, rows, binomial, control = control))
    coefficients <- fixef(fit)
    hospital_sd <- sqrt(VarCorr(fit)$hospital[1])
  } else {
    # A sparse design spares glmmTMB the zeros of the facility dummies.
    control <- glmmTMBControl(optCtrl = list(iter.max = 5000, eval.max = 5000))
    time <- system.time(
      fit <- glmmTMB(model, rows, binomial, sparseX = c(cond = TRUE), control = control)
    )
    coefficients <- fixef(fit)$cond
    hospital_sd <- sqrt(VarCorr(fit)$cond$hospital[1])
  }
  coefficients <- coefficients[seq_len(ncol(rows$x))]
}

cat(sprintf(
  '{"name": "%s %s", "wall": %.3f, "cpu": %.3f, "hospital_sd": %.12g, "coefficients": [%s]}\n',
  package, packageVersion(package), time[["elapsed"]], time[["user.self"]] + time[["sys.self"]],
  hospital_sd, paste(sprintf("%.15g", coefficients), collapse = ", ")
))
