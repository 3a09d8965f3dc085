#pragma once

#include "config/configuration.h"

#include <QString>

#include <variant>

namespace coilbox::ui {

// A tab of one of the side panel's sections, or a pane beside it.
enum class PageId {
    Start,
    Devices,
    EditDevice,
    RegisterTable,
    AddRegisters,
    EditRegister,
    ImportMap,
    Inspector,
    Bits,
    CopyRegisters,
    FileTable,
    AddFileRegisters,
    EditFileRegister,
    QuickView,
    Trend,
    Dashboard,
    CommandTable,
    EditCommand,
    DefineCommand,
    Log,
    Problems,
    Alarms,
    Statistics,
    Requests,
    HeardDevices,
    Masters,
    General,
    InterfaceToSlave,
    InterfaceToMaster,
    AddressMapping,
    WideValues,
    Polling,
    Identification,
    Logging,
    Identify,
    Scanner,
    Library,
    Recording,
    AlarmRules,
    Snapshots,
    Faults,
    Tests,
};

struct MapToImport {
    QString path;
};

struct LinkToExplore {
    Interface link;
    SlaveId slaveId = 1;
    bool findsOutWhy = false; // the current device does not answer
};

struct CommandToCopy {
    Command command;
};

struct FieldToShow {
    std::string name;
};

struct RegisterToShow {
    RegisterId id;
    bool awaitsName = false;
};

struct ComputedToAdd {};

struct AlarmToAdd {
    AlarmRule rule;
};

struct RecordingToShow {
    QString path;
};

// What a page is to start on when it is opened.
using PageRequest = std::variant<std::monostate, MapToImport, LinkToExplore, CommandToCopy, FieldToShow, RegisterToShow,
                                 ComputedToAdd, AlarmToAdd, RecordingToShow>;

} // namespace coilbox::ui
