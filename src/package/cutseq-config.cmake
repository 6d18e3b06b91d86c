include("${CMAKE_CURRENT_LIST_DIR}/cutseq-dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/cutseq-targets.cmake")
