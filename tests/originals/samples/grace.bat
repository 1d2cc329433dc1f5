page size 600, 600
with g0
view 0.15, 0.58, 0.9, 0.95
s0 length 201
s0.x = mesh(0, 200, 201)
s0.y = 100 * exp(-((s0.x - 80) / 30)^2)
s0 legend "Wave"
s1 length 201
s1.x = mesh(0, 200, 201)
s1.y = 80 / (1 + exp(-(s1.x - 100) / 15))
s1 line color 1
s1 line linestyle 3
s1 legend "Rise"
s2 length 10
s2.x = mesh(10, 190, 10)
s2.y = 20 + s2.x / 4
s2 line type 0
s2 symbol 1
s2 symbol size 0.6
s2 legend "Counts"
s0 on
s1 on
s2 on
world 0, 0, 200, 140
xaxis tick major 50
yaxis tick major 20
legend 0.7, 0.93
g1 on
with g1
view 0.15, 0.1, 0.9, 0.47
s0 length 201
s0.x = mesh(0, 200, 201)
s0.y = 2 * exp(s0.x / 25)
s0 on
world 0, 1, 200, 10000
yaxes scale logarithmic
xaxis tick major 50
yaxis tick major 10
yaxis tick minor ticks 9
yaxis ticklabel format power
yaxis ticklabel prec 0
