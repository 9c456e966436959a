#pragma once

#include "core/render/graphics_setup.h"

#include <QStringList>
#include <vector>

// The method is described in docs/performance.md.
namespace shaderpot::bench {

double median(std::vector<double> values);
/// One line of the table. With a floor, it shows the ratio too.
void printRow(const QString& what, double value, const char* unit, double floor = 0);

void measureCompiling(const QStringList& sources);
void measureReloads(const QStringList& sources, Backend backend);
void measureGallery();
void measureEditor(Backend backend);
void measureProgram();
void measureCubemaps();

} // namespace shaderpot::bench
