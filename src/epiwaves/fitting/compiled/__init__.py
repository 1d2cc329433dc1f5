"""The inner loops of fitting. An edit to any of them compiles all anew.

None uses `fastmath`: with it, fresh and cached code round differently, and a fit magnifies that.
"""
