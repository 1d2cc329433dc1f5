# The paper's own datasets. Each is a `file` in this folder or has a `url`, and must have this SHA-256.
cases:
  title: Simulated daily cases
  file: cases.csv
  sha256: 607606212f5a9f0b5788255b1a4f979db7d78476528930f8969cf93a3b8f6610
  credit: Simulated by epiwaves
  licence: MIT
