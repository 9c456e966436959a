#pragma once

#include <QByteArray>
#include <QString>
#include <functional>
#include <map>

namespace shaderpot::test {

/// Hands any bytes to one of our parsers. Returns the promise that it broke, if it did not crash outright.
using FuzzTarget = std::function<QString(const QByteArray& input)>;

/// By name. They share a compiler and a temporary folder.
std::map<QString, FuzzTarget> fuzzTargets();

} // namespace shaderpot::test
