#!/usr/bin/env bash
# Starts a real one-node Slurm, sends a chunked sweep, a batched analysis and a small part of `mechanisms`
# through it, and compares the tables with those of a local run that is split otherwise. Slurm lives in
# namespaces of its own, with only a loopback network, and ends with this script.
# Needs the world's cases, root and Debian's slurmctld slurmd slurm-client munge.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)

if [ "${1:-}" != inside ]; then
  for tool in slurmctld slurmd sbatch munged ip unshare; do
    command -v "$tool" >/dev/null || {
      echo "$tool is missing: apt-get install slurmctld slurmd slurm-client munge iproute2" >&2
      exit 2
    }
  done
  [ "$(id -u)" = 0 ] || { echo "Slurm's daemons need root: run this with sudo." >&2; exit 2; }
  work=$(mktemp -d)
  mkdir "$work/mirror"
  cp "${EPIWAVES_MIRROR:-$root/data}/time_series_covid19_confirmed_global.csv" "$work/mirror"
  trap 'rm -rf "$work"' EXIT
  unshare --net --uts --mount --pid --fork --kill-child --mount-proc bash "$0" inside "$work"
  exit
fi

work=$2
cd "$work"
trap 'tail -n 20 "$work"/*.log >&2' ERR
ip link set lo up
ip addr add 127.0.0.2/8 dev lo # without a second address, the resolver offers no IPv4 at all
hostname localhost
mkdir etc state spool
mount --bind etc /etc/slurm
cat >etc/slurm.conf <<CONF
ClusterName=epiwaves
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
SlurmctldLogFile=$work/slurmctld.log
SlurmdLogFile=$work/slurmd.log
JobCompType=jobcomp/filetxt
JobCompLoc=$work/jobs.txt
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
MinJobAge=43200
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=main Nodes=localhost Default=YES State=UP
CONF
head -c 128 /dev/urandom >munge.key
chmod 600 munge.key
munged --force --key-file "$work/munge.key" --socket "$work/munge.socket" --pid-file "$work/munged.pid" \
  --log-file "$work/munged.log" --seed-file "$work/munged.seed"
slurmctld
slurmd -N localhost
timeout 60 bash -c 'until [ "$(sinfo --noheader --format=%t)" = idle ]; do sleep 1; done'

export PATH="$root/.venv/bin:$PATH" EPIWAVES_MIRROR="$work/mirror"
# Three regions, each the simulated example.
grep -E '^[0-9]' "$root/src/epiwaves/examples/simulated.csv" |
  awk -F, 'BEGIN { print "date,north,south,west" } { print $1 "," $NF "," 2 * $NF "," 3 * $NF }' >regions.csv
cat >work.yaml <<YAML
series: [regions.csv]
sweeps:
  check:
    model: memory
    vary: {alpha: {start: 11, stop: 161, count: 20}, rho: {start: 1.5, stop: 6, count: 10}}
mechanisms: {controls: {series: 1}, countries: {min_cases: 3.7e+7}}
YAML
echo "chunks: {points_per_job: 50, regions_per_job: 2, minutes: 5}" >split.yaml

cluster() {
  timeout 900 epiwaves reproduce "$@" --out cluster --slurm --jobs 4 --slurm-status-command squeue \
    --slurm-no-account --slurm-init-seconds-before-status-checks 2 --seconds-between-status-checks 2
}
controls=results/tables/mechanisms/controls.csv
epiwaves reproduce sweeps series $controls --out local --configfile work.yaml --quiet
cluster sweeps series --configfile work.yaml --configfile split.yaml
cluster $controls --configfile work.yaml --config 'chunks={regions_per_job: 100}'

completed=$(grep -c JobState=COMPLETED jobs.txt)
[ "$completed" = 10 ] # four chunks, one reading and two batches; two chunks of countries and one of controls
epiwaves verify cluster local --tolerance 0
cmp cluster/results/sweeps/check.csv local/results/sweeps/check.csv
echo "Slurm completed $completed jobs, and their tables equal the local run's."
