# Finds what the library links. Used by the build and by the installed package, each of which defines
# cutseq_require. A search for cutseq may be optional, so nothing here is fatal by itself: what is
# missing is told in cutseq_NOT_FOUND_MESSAGE.
find_package(Boost 1.74 QUIET CONFIG)
if(NOT Boost_FOUND)
  cutseq_require(Boost 1.74)
endif()
cutseq_require(fmt)
cutseq_require(Threads)

# Finds a C library. Its header is taken from the library's own prefix, if it is there, so that a
# machine with two versions never mixes them.
function(cutseq_find_arithmetic name header)
  find_library(CUTSEQ_${name} NAMES ${ARGN} NAMES_PER_DIR)
  if(CUTSEQ_${name})
    get_filename_component(folder "${CUTSEQ_${name}}" DIRECTORY)
    find_path(CUTSEQ_${name}_INCLUDE "${header}" PATHS "${folder}/../include" "${folder}/../../include"
              NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
    find_path(CUTSEQ_${name}_INCLUDE "${header}")
  endif()
  if(NOT CUTSEQ_${name} OR NOT CUTSEQ_${name}_INCLUDE)
    set(missing ${missing} "${name} (lib${ARGV2} and ${header})" PARENT_SCOPE)
  endif()
  set(includes ${includes} "${CUTSEQ_${name}_INCLUDE}" PARENT_SCOPE)
endfunction()

function(cutseq_add_arithmetic)
  set(missing "")
  set(includes "")
  set(libraries "")
  cutseq_find_arithmetic(FLINT flint/flint.h flint)
  # Arb and Calcium are separate libraries beside FLINT 2, and part of FLINT from version 3.
  if(NOT missing AND NOT EXISTS "${CUTSEQ_FLINT_INCLUDE}/flint/qqbar.h")
    cutseq_find_arithmetic(CALCIUM calcium/qqbar.h calcium)
    cutseq_find_arithmetic(ARB arb.h flint-arb arb)
    set(libraries "${CUTSEQ_CALCIUM}" "${CUTSEQ_ARB}")
  endif()
  cutseq_find_arithmetic(GMP gmp.h gmp)
  if(missing)
    list(JOIN missing ", " missing)
    set(cutseq_NOT_FOUND_MESSAGE "cutseq needs these, which were not found: ${missing}." PARENT_SCOPE)
    return()
  endif()
  add_library(cutseq::arithmetic INTERFACE IMPORTED GLOBAL)
  target_include_directories(cutseq::arithmetic INTERFACE ${includes})
  target_link_libraries(cutseq::arithmetic INTERFACE ${libraries} "${CUTSEQ_FLINT}" "${CUTSEQ_GMP}")
endfunction()

if(NOT TARGET cutseq::arithmetic)
  cutseq_add_arithmetic()
endif()
