# An outside project that can do without cutseq, unless HOW is REQUIRED.
cmake_minimum_required(VERSION 3.25)
project(search LANGUAGES CXX)

find_package(cutseq ${HOW})
find_package(cutseq ${HOW}) # A second search must give the same answer.
if(cutseq_FOUND AND TARGET cutseq::cutseq)
  message(STATUS "cutseq is usable")
elseif(NOT cutseq_FOUND AND NOT TARGET cutseq::cutseq)
  message(STATUS "cutseq is absent")
endif()
