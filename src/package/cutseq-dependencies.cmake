# Finds what the library links. Used by the build and by the installed package.
find_package(Boost 1.74 QUIET CONFIG)
if(NOT Boost_FOUND)
  find_package(Boost 1.74 REQUIRED)
endif()
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

# Adds a C library to cutseq::arithmetic. Its header is taken from the library's own prefix, if it is
# there, so that a machine with two versions never mixes them.
function(cutseq_find_arithmetic name header)
  find_library(CUTSEQ_${name} NAMES ${ARGN} NAMES_PER_DIR REQUIRED)
  get_filename_component(folder "${CUTSEQ_${name}}" DIRECTORY)
  find_path(CUTSEQ_${name}_INCLUDE "${header}" PATHS "${folder}/../include" "${folder}/../../include"
            NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
  find_path(CUTSEQ_${name}_INCLUDE "${header}" REQUIRED)
  target_include_directories(cutseq::arithmetic INTERFACE "${CUTSEQ_${name}_INCLUDE}")
endfunction()

if(NOT TARGET cutseq::arithmetic)
  add_library(cutseq::arithmetic INTERFACE IMPORTED GLOBAL)
  cutseq_find_arithmetic(FLINT flint/flint.h flint)
  # Arb and Calcium are separate libraries beside FLINT 2, and part of FLINT from version 3.
  if(NOT EXISTS "${CUTSEQ_FLINT_INCLUDE}/flint/qqbar.h")
    cutseq_find_arithmetic(CALCIUM calcium/qqbar.h calcium)
    cutseq_find_arithmetic(ARB arb.h flint-arb arb)
    target_link_libraries(cutseq::arithmetic INTERFACE "${CUTSEQ_CALCIUM}" "${CUTSEQ_ARB}")
  endif()
  cutseq_find_arithmetic(GMP gmp.h gmp)
  target_link_libraries(cutseq::arithmetic INTERFACE "${CUTSEQ_FLINT}" "${CUTSEQ_GMP}")
endif()
