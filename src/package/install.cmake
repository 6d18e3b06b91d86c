# What `cmake --install` and CPack deliver.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/cutseq")

if(cutseq_light_optimisation)
  install(CODE [[message(WARNING "This quick build is optimised only in part. Install from the preset 'optimised'.")]])
endif()
install(TARGETS cutseq EXPORT cutseq-targets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
# A header is public unless it lies in a folder named detail. They are not a FILE_SET, since CMake
# 3.25 exports that wrongly when its destination is absolute.
install(DIRECTORY cutseq TYPE INCLUDE FILES_MATCHING PATTERN "*.hpp" PATTERN detail EXCLUDE)
install(EXPORT cutseq-targets NAMESPACE cutseq:: DESTINATION "${package_folder}")
# Every later release keeps the interface, so any newer version will do.
write_basic_package_version_file(cutseq-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES package/cutseq-config.cmake package/cutseq-dependencies.cmake
              "${CMAKE_CURRENT_BINARY_DIR}/cutseq-config-version.cmake"
        DESTINATION "${package_folder}")

# The installed tree can be moved, unless a folder is given as an absolute path, as on Nix.
if(IS_ABSOLUTE "${CMAKE_INSTALL_LIBDIR}")
  set(pc_prefix "${CMAKE_INSTALL_PREFIX}")
else()
  file(RELATIVE_PATH pc_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
  string(PREPEND pc_prefix "\${pcfiledir}/")
endif()
# Appending an absolute path replaces what stands before it.
cmake_path(APPEND pc_includedir "\${prefix}" "${CMAKE_INSTALL_INCLUDEDIR}")
cmake_path(APPEND pc_libdir "\${prefix}" "${CMAKE_INSTALL_LIBDIR}")

# Sets `result` to the flag for each folder that the compiler does not search by itself.
function(cutseq_folder_flags result flag implicit)
  set(folders ${ARGN})
  list(REMOVE_DUPLICATES folders)
  list(REMOVE_ITEM folders ${${implicit}})
  list(TRANSFORM folders PREPEND " ${flag}")
  list(JOIN folders "" ${result})
  return(PROPAGATE ${result})
endfunction()

get_target_property(pc_libraries cutseq::arithmetic INTERFACE_LINK_LIBRARIES)
get_target_property(fmt_library fmt::fmt LOCATION)
list(APPEND pc_libraries "${fmt_library}")
list(TRANSFORM pc_libraries REPLACE "/[^/]*$" "" OUTPUT_VARIABLE library_folders)
list(TRANSFORM pc_libraries REPLACE "^.*/lib([^/.]+)[^/]*$" "-l\\1")
list(JOIN pc_libraries " " pc_libraries)
get_target_property(boost_include Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
cutseq_folder_flags(pc_library_folders -L CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES ${library_folders})
cutseq_folder_flags(pc_include_folders -I CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES
                    ${boost_include} "${CUTSEQ_GMP_INCLUDE}")
configure_file(package/cutseq.pc.in cutseq.pc @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/cutseq.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install(FILES "${PROJECT_SOURCE_DIR}/README.md" TYPE DOC)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/spec" "${PROJECT_SOURCE_DIR}/proofs-notes" TYPE DOC
        FILES_MATCHING REGEX "\\.(md|svg|v|ipynb)$")

if(CUTSEQ_PROGRAM)
  add_custom_command(OUTPUT cutseq.1 COMMAND cutseq-program --manual > cutseq.1
                     DEPENDS cutseq-program)
  add_custom_target(cutseq-manual ALL DEPENDS cutseq.1)
  install(TARGETS cutseq-program)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/cutseq.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The cutseq maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "A program and a C++ library for geodesics, cutting sequences and continued fractions.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The library is static, so a program that uses it links these itself.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-dev, libgmp-dev, libflint-dev, libfmt-dev")
if(CUTSEQ_CALCIUM)
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", libflint-arb-dev, libcalcium-dev")
endif()
include(CPack)
