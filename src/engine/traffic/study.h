#pragma once

#include "engine/traffic/plant_image.h"
#include "engine/traffic/statistics.h"

namespace coilbox {

// What is made of traffic, live or from a capture.
struct TrafficStudy {
    Statistics statistics;
    PlantImage plant;
};

} // namespace coilbox
