"""Claims: what a paper says, what we find, and the verdict that follows."""
