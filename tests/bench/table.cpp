#include "tests/bench/bench.h"

#include <algorithm>
#include <fmt/core.h>

namespace shaderpot::bench {

namespace {

void printLine(const QStringList& cells)
{
    const auto cell = [&](int index) { return cells.value(index).toStdString(); };
    fmt::print("{:<58}{:>9} {:<3}{:>9}{:>8}{:>8} {}\n", cell(0), cell(1), cell(2), cell(3), cell(4), cell(5),
               cell(6));
    std::fflush(stdout);
}

} // namespace

double median(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

void printHeading()
{
    printLine({"", "Shaderpot", "", "beside", "ratio", "at most"});
}

void print(const Row& row)
{
    const bool hasRatio = row.beside > 0;
    const double judged = hasRatio ? row.value / row.beside : row.value;
    printLine(
        {row.what, QString::number(row.value, 'f', 1), row.unit,
         hasRatio ? QString::number(row.beside, 'f', 1) : "", hasRatio ? QString::number(judged, 'f', 2) : "",
         row.target ? QString::number(*row.target) : "", row.target && judged > *row.target ? "MISSED" : ""});
}

} // namespace shaderpot::bench
