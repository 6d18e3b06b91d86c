find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 REQUIRED CONFIG)

file(GLOB binding_sources CONFIGURE_DEPENDS core/*.cpp)
Python3_add_library(cutseq-python MODULE WITH_SOABI)
cutseq_sources(cutseq-python ${binding_sources})
target_compile_options(cutseq-python PRIVATE ${cutseq_light_optimisation})
target_link_libraries(cutseq-python PRIVATE cutseq-answers pybind11::headers Threads::Threads ${CMAKE_DL_LIBS})
# core/work.cpp says why.
target_link_options(cutseq-python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--wrap=__cxa_atexit>)

# The whole package stands in python/cutseq of the build folder.
set(package "${PROJECT_BINARY_DIR}/python/cutseq")
set_target_properties(cutseq-python PROPERTIES OUTPUT_NAME _core CXX_VISIBILITY_PRESET hidden
                                               LIBRARY_OUTPUT_DIRECTORY "${package}")
target_compile_definitions(cutseq-python PRIVATE CUTSEQ_VERSION="${PROJECT_VERSION}")
file(GLOB package_files CONFIGURE_DEPENDS cutseq/*.py cutseq/*.pyi cutseq/py.typed)
file(COPY ${package_files} DESTINATION "${package}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${package_files})

# `python -m cutseq` runs this copy of the program.
if(CUTSEQ_PROGRAM)
  add_custom_command(OUTPUT "${package}/cutseq" DEPENDS cutseq-program VERBATIM
                     COMMAND "${CMAKE_COMMAND}" -E rm -f "${package}/cutseq" # It may be running.
                     COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:cutseq-program>" "${package}")
  add_custom_target(cutseq-python-program DEPENDS "${package}/cutseq")
  add_dependencies(cutseq-python cutseq-python-program)
else()
  file(REMOVE "${package}/cutseq")
endif()
