find_package(nlohmann_json 3.10 REQUIRED)

# The door is plain C++, so that the tests and the linters meet it on any machine.
add_library(groebner_web_door OBJECT door/door.cpp)
groebner_target(groebner_web_door)
target_link_libraries(groebner_web_door PUBLIC groebner_command_line nlohmann_json::nlohmann_json)

if(EMSCRIPTEN)
  set_target_properties(groebner groebner_course PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  add_executable(groebner_web)
  target_link_libraries(groebner_web PRIVATE groebner_web_door)
  target_link_options(groebner_web PRIVATE --no-entry
    -sMODULARIZE -sEXPORT_NAME=startProgram -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sEXPORTED_FUNCTIONS=_groebner_ask,_free -sALLOW_TABLE_GROWTH -sWASM_BIGINT
    -sEXPORTED_RUNTIME_METHODS=addFunction,stringToNewUTF8,UTF8ToString
    # The stack is as large as Linux gives a program.
    -sSTACK_SIZE=8MB -sINITIAL_MEMORY=16MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB)
endif()
