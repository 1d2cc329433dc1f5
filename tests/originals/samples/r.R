pdf("r.pdf", width = 5, height = 4, useDingbats = TRUE)
t <- 0:200
wave <- 100 * exp(-((t - 80) / 30)^2)
rise <- 80 / (1 + exp(-(t - 100) / 15))
growth <- 2 * exp(t / 25)
days <- seq(10, 190, 20)
counts <- 20 + days / 4

plot(t, wave, type = "l", ylim = c(0, 140), xlab = "Day")
grid()
lines(t, rise, lty = 2)
points(days, counts, pch = 16, cex = 0.7)
arrows(20, 110, 70, 100, length = 0.1)
legend("topright", c("Wave", "Rise", "Counts"), lty = c(1, 2, NA), pch = c(NA, NA, 16), pt.cex = 0.7)

plot(t, growth, type = "l", log = "y", bty = "n", xlab = "Day")
points(days, counts, pch = 2)

par(mar = c(5, 4, 2, 4))
plot(t, wave, type = "l", xlab = "Day")
par(new = TRUE)
plot(t, growth, type = "l", lty = 2, axes = FALSE, ann = FALSE)
axis(4)

dates <- as.Date("2020-03-01") + t
plot(dates, wave, type = "l", xaxt = "n")
axis.Date(1, dates, format = "%b %Y")
invisible(dev.off())
