"""The inner loops of fitting. An edit to any of them compiles all anew."""
