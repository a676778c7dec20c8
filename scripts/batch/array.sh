#!/bin/sh
# A Slurm job array in which each task gives one part of a folder to a worker:
#
#     sbatch --array=1-8 array.sh worker.m INPUT OUTPUT
#
#SBATCH --job-name=matte
#SBATCH --output=matte-%A-%a.log
set -eu

if [ $# -ne 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    echo "Usage: sbatch --array=1-N array.sh WORKER INPUT OUTPUT" >&2
    exit 2
fi

# The tasks share out the whole folder, whichever numbers they have. With gaps between those, some files would be missed.
first=${SLURM_ARRAY_TASK_MIN:?} last=${SLURM_ARRAY_TASK_MAX:?} count=${SLURM_ARRAY_TASK_COUNT:?} step=${SLURM_ARRAY_TASK_STEP:-1}
if [ $((first + step * (count - 1))) -ne "$last" ]; then
    echo "The array must be one range, such as --array=1-8." >&2
    exit 2
fi
part=$(((SLURM_ARRAY_TASK_ID - first) / step + 1))

exec matte --threads "${SLURM_CPUS_PER_TASK:-1}" "$1" -- "$2" "$3" "$part" "$count"
