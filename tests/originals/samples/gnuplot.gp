set terminal pdfcairo size 12cm,8cm font "DejaVu Sans,10"
set output "gnuplot.pdf"
wave(t) = 100 * exp(-((t - 80) / 30)**2)
rise(t) = 80 / (1 + exp(-(t - 100) / 15))
growth(t) = 2 * exp(t / 25)
set samples 201
set print $counts
do for [t = 10:190:20] { print t, 20 + t / 4. }
unset print
set grid
set xlabel "Day"
set xrange [0:200]
set yrange [0:140]
set arrow from 20,110 to 70,100
plot wave(x) lc "black" title "Wave", rise(x) lc "black" dt 2 title "Rise", $counts pt 7 ps 0.6 title "Counts"

unset arrow
set logscale y
set format y "10^{%L}"
set yrange [1:1e4]
set key left
plot growth(x) title "Growth", $counts pt 2 title "Counts"

unset logscale y
unset grid
set format y "%g"
set yrange [0:140]
set y2range [0:8000]
set ytics nomirror
set y2tics textcolor "red"
plot wave(x) lc "blue" title "Wave", growth(x) axes x1y2 lc "red" title "Growth"

set y2tics textcolor "black"
plot wave(x) lc "blue" title "Wave", growth(x) axes x1y2 lc "red" title "Growth"

unset y2tics
start = strptime("%Y-%m-%d", "2020-03-01")
set xdata time
set format x "%d/%m/%y"
set xrange [start:start + 200 * 86400]
set xtics start, 28 * 86400 rotate by 45 right
plot wave((x - start) / 86400) title "Wave"
