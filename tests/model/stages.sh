# shellcheck shell=bash disable=SC2154
# The stages of ./check that compile the Coq files, and compare their model with the library.

stage_coq() {
  need coq libcoq-flocq make
  local files flags=""
  [[ $werror == OFF ]] || flags="-w +default"
  mapfile -t files < <(sources '*.v' spec/formal proofs-notes/coq)
  quietly coq_makefile -f _CoqProject "${files[@]}" -o CoqMakefile
  quietly make --file CoqMakefile --jobs "$jobs" COQEXTRAFLAGS="$flags"
}

# Makes build/coq/model, and the program that compares the library with it.
build_model() {
  need ocaml-nox ocaml-findlib libzarith-ocaml-dev
  configure_release
  stage_coq
  rm -rf build/coq
  mkdir -p build/coq
  cp tests/model/{Extract.v,driver.ml} build/coq
  (
    cd build/coq || exit
    quietly coqc -Q "$root/spec/formal" Formal -Q "$root/proofs-notes/coq" Cutseq Extract.v
    ocamlfind ocamlopt -package zarith -inline 200 -w -a -c model.mli model.ml
    ocamlfind ocamlopt -package zarith -linkpkg -w +a-4-40-42-44-45-70 -warn-error +a \
      model.cmx driver.ml -o model
  )
  cmake --build build/release --parallel "$jobs" --target cutseq-model-tests
  export CUTSEQ_MODEL=$root/build/coq/model
}

stage_proofs() {
  build_model
  build/release/tests/cutseq-model-tests --gtest_brief=1 &
  local comparison=$!
  (cd build/coq && python3 -B "$root/tests/tools/coq_status.py" >status.json)
  wait "$comparison"
  if ! cmp -s build/coq/status.json spec/formal/status.json; then
    cp build/coq/status.json spec/formal/status.json
    echo "spec/formal/status.json was stale, and is rewritten. Now run ./check trace" >&2
    return 1
  fi
}

stage_model-soak() {
  build_model
  local part parts=()
  for ((part = 0; part < jobs; ++part)); do
    CUTSEQ_MODEL_LABELS=$(((${SOAK_LABELS:-1000000000} + jobs - 1) / jobs)) \
      RC_PARAMS="seed=$(fresh_seed)" build/release/tests/cutseq-model-tests --gtest_brief=1 \
      --gtest_filter=Model.LabelsLongHardListsAlike &
    parts+=($!)
  done
  for part in "${parts[@]}"; do
    wait "$part"
  done
}
