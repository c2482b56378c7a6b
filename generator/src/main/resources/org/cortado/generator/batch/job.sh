
stage=$1
task=$2
[[ ${3:-} != +index ]] || task=$((task + SLURM_ARRAY_TASK_ID))
sample=$PWD/$name
cortado=$PWD/program/bin/cortado

need() {
  [[ -e $1 ]] && return
  echo "error: $1 is missing, since an earlier task failed; see cortado submit --status" >&2
  exit 1
}

# generate PRODUCT OPTION...
# exec leaves the batch system's signals to Cortado, which then saves its state.
generate() {
  [[ ! -e $1 ]] || exit 0
  shift
  # Only a relative path to a PDF set needs this folder.
  cd -- "$origin" 2>/dev/null || true
  exec bash "$cortado" generate "$sample/card.yaml" --grid "$sample/grid" --threads "$threads" "$@"
}

need "$sample/card.yaml"
case $stage in
adapt)
  ((parts > 1)) || generate "$sample/grid" --adapt-only --resume
  generate "$sample/grid.part-$task-of-$parts" --adapt-only --resume --part "$task/$parts"
  ;;
join)
  generate "$sample/grid" --adapt-only --join "$parts"
  ;;
generate)
  need "$sample/grid"
  file=$sample/events/$task.lhe.gz
  generate "$file" -o "$file" --resume --seed "${seeds[task - 1]}" -n $((events / jobs + (task <= events % jobs)))
  ;;
merge)
  cd -- "$sample"
  [[ ! -e merged ]] || exit 0
  files=()
  for ((task = 1; task <= jobs; task++)); do
    need "events/$task.lhe.gz"
    files+=("events/$task.lhe.gz")
  done
  bash "$cortado" merge "${files[@]}" -o "$output" --threads "$threads" ${force:+--force}
  [[ ! -e pythia.cmnd ]] || cp pythia.cmnd "${output%.lhe*}.cmnd"
  : >merged
  ;;
*)
  echo "error: there is no stage '$stage'" >&2
  exit 2
  ;;
esac
