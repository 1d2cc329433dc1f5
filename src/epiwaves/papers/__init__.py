"""What serves one paper only: Sokolov's forecasts, and Peyrard's test of the stages."""
