# Each job goes to Slurm, but for the downloads and the merges. Add your site's partition and account with
# --default-resources slurm_partition=NAME slurm_account=NAME mem_mb=1500 runtime=15
executor: slurm
jobs: 100
latency-wait: 60
default-resources:
  mem_mb: 1500
  runtime: 15
