# The Python module and the command cutseq, for rattler-build and the channel conda-forge.
package:
  name: cutseq
  version: 1.0.0

source:
  path: ../../..
  filter:
    - CMakeLists.txt
    - README.md
    - pyproject.toml
    - src/**

build:
  number: 0
  script: CMAKE_BUILD_PARALLEL_LEVEL=$CPU_COUNT $PYTHON -m pip install . --no-deps --no-index -v
  python:
    entry_points:
      - cutseq = cutseq.__main__:main

requirements:
  build:
    - ${{ compiler("cxx") }}
    - ${{ stdlib("c") }}
    - cmake >=3.25
    - ninja
  host:
    - python
    - pip
    - pybind11 >=2.10
    - cli11 >=2.1
    - nlohmann_json >=3.11
    - libboost-devel >=1.74
    - fmt >=9
    - gmp
    - libflint >=3
  run:
    - python
  ignore_run_exports:
    # Only Boost's headers are used.
    from_package:
      - libboost-devel

tests:
  - python:
      imports:
        - cutseq
      pip_check: false
  - script:
      - test "$(cutseq expand 5/14 --only cutting)" = "J L^2 C1 L^4 J"

about:
  summary: Exact cutting sequences and continued fractions on the modular surface
