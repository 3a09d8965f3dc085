# Compiler settings shared by every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# A layer can be compiled before those below it are linked, which keeps all cores at work.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# A newer compiler's new warning must not stop a user's build, so only the developers' presets turn this on.
set(CMAKE_COMPILE_WARNING_AS_ERROR ${COILBOX_WERROR})

find_program(CCACHE ccache)
if(CCACHE)
    # The base directory lets clones share a cache; the sloppiness lets ccache work with precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

if(MSVC)
    message(FATAL_ERROR "On Windows, Coilbox is built with MinGW. See docs/installing.md.")
elseif(WIN32)
    enable_language(RC)
    # Otherwise windows.h takes the words min, max and interface for itself.
    add_compile_definitions(NOMINMAX=1 WIN32_LEAN_AND_MEAN)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
                    -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-Wshadow=local)
    # GCC 12 raises these inside std::string, std::vector and std::optional for correct code (GCC bug 105329 and kin).
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overflow -Wno-array-bounds)
elseif(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    # Clang finds deprecated calls inside GCC 12's own library, and wants no time in a cached precompiled header.
    add_compile_options(-Wno-deprecated-declarations "SHELL:-Xclang -fno-pch-timestamp")
endif()

find_program(MOLD mold)
if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
endif()

if(COILBOX_SANITIZE)
    add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

set(COILBOX_STD_HEADERS <algorithm> <array> <chrono> <deque> <functional> <map> <memory> <optional> <span> <string>
    <unordered_map> <variant> <vector> <tl/expected.hpp>)

# One layer of the architecture: a static library that sees only the layers and packages named in USES.
function(coilbox_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 LAYER "MOC" "" "SOURCES;USES;PRECOMPILE")
    add_library(coilbox_${name} STATIC ${LAYER_SOURCES})
    target_include_directories(coilbox_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
    target_link_libraries(coilbox_${name} PUBLIC ${LAYER_USES})
    target_precompile_headers(coilbox_${name} PRIVATE ${COILBOX_STD_HEADERS} ${LAYER_PRECOMPILE})
    set_target_properties(coilbox_${name} PROPERTIES AUTOMOC ${LAYER_MOC})
endfunction()

# On Windows, the program gets UTF-8 as its code page.
function(coilbox_manifest program)
    if(WIN32)
        target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/resources/windows.rc)
    endif()
endfunction()
