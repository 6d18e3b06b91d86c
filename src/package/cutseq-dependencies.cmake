# Finds what the library links. Used by the build and by the installed package.
find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

if(NOT TARGET cutseq::arithmetic)
  find_library(CUTSEQ_GMP gmp REQUIRED)
  find_library(CUTSEQ_FLINT flint REQUIRED)
  # Arb and Calcium are separate libraries beside FLINT 2, and part of FLINT from version 3.
  find_library(CUTSEQ_ARB NAMES flint-arb arb)
  find_library(CUTSEQ_CALCIUM calcium)
  add_library(cutseq::arithmetic INTERFACE IMPORTED GLOBAL)
  foreach(library IN ITEMS CUTSEQ_CALCIUM CUTSEQ_ARB CUTSEQ_FLINT CUTSEQ_GMP)
    if(${library})
      target_link_libraries(cutseq::arithmetic INTERFACE "${${library}}")
    endif()
  endforeach()
endif()
