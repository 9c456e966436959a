#pragma once

#include "core/base/diagnostic.h"

namespace shaderpot::lang {

/// Counts the things of which too many would overwhelm the baker, and reports where a limit is first passed.
class StageSize {
public:
    explicit StageSize(DiagnosticSink& sink) : sink_(sink) {}

    /// The branches that follow are this function's.
    void addFunction(const Location& place);
    void addVariable(const Location& place);
    /// An operand or an operator.
    void addTerm(const Location& place);
    void addBranch(const Location& place);
    void addLoop(const Location& place);

private:
    void addBranches(int amount, const Location& place);
    void count(int& counter, int amount, int limit, const Message& what, const Location& place);

    DiagnosticSink& sink_;
    int functions_ = 0;
    int variables_ = 0;
    int branches_ = 0;
    int functionTerms_ = 0;
    int stageTerms_ = 0;
};

} // namespace shaderpot::lang
