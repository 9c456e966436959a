#pragma once

#include "core/gpu/graphics_setup.h"

#include <QStringList>
#include <optional>
#include <vector>

// The method is described in docs/performance.md.
namespace shaderpot::bench {

double median(std::vector<double> values);

struct Row {
    QString what;
    double value;
    const char* unit;
    double beside = 0;            ///< The peer's or the floor's, or 0 if there is none.
    std::optional<double> target; ///< The most that the ratio may be, or without one the value.
};

void printHeading();
void print(const Row& row);

void measureCompiling(const QStringList& sources, const QStringList& folders);
void measureCubemaps();
void measureScaling();
void measureLimits(Backend backend);
void measureStart();
void measureIdling();
void measureReloads(const QStringList& sources, Backend backend);
void measureInteraction(Backend backend);
void measureDrawing(Backend backend);
void measureEditor(Backend backend);
void measureGallery();
void measureSoak(Backend backend);

} // namespace shaderpot::bench
