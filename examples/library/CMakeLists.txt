cmake_minimum_required(VERSION 3.16)
project(CoilboxExamples LANGUAGES CXX)

find_package(Coilbox REQUIRED)

foreach(example master slave)
    add_executable(${example} ${example}.cpp)
    target_link_libraries(${example} PRIVATE Coilbox::Coilbox)
endforeach()
