#!/bin/sh
# Remakes the PDFs here, from the curves of ../known.py. It needs gnuplot, Grace, Ghostscript, R and pgfplots.
set -e
cd "$(dirname "$0")"
gnuplot gnuplot.gp
Rscript r.R
gracebat -nosafe -batch grace.bat -hdevice EPS -printfile grace.eps
ps2pdf -dEPSCrop grace.eps grace.pdf
pdflatex -interaction=batchmode pgfplots.tex
rm grace.eps pgfplots.aux pgfplots.log
