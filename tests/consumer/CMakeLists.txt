# An outside project: against the installed package, or against a git URL if CUTSEQ_URL is set.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(CUTSEQ_URL)
  include(FetchContent)
  FetchContent_Declare(cutseq GIT_REPOSITORY "${CUTSEQ_URL}" GIT_TAG "${CUTSEQ_TAG}")
  FetchContent_MakeAvailable(cutseq)
else()
  find_package(cutseq 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE cutseq::cutseq)
