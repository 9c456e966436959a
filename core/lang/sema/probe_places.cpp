#include "core/lang/sema/probe_places.h"

#include <algorithm>
#include <span>

namespace shaderpot::lang {

using syntax::Statement;
using Kind = Statement::Kind;
using Side = ProbePlace::Side;

namespace {

bool isLoop(const Statement& statement)
{
    return statement.kind == Kind::For || statement.kind == Kind::While || statement.kind == Kind::DoWhile;
}

bool jumps(const Statement& statement)
{
    return statement.kind >= Kind::Break;
}

class PlaceFinder {
public:
    explicit PlaceFinder(const Probe& probe) : probe_(probe) {}

    bool holds(const syntax::Function& function) const
    {
        return function.body && isHere(function.start) && function.start.line() <= probe_.line &&
               probe_.line <= function.body->end.line();
    }

    void enter(const Statement& block)
    {
        if (block.kind != Kind::Block)
            return pass(block);
        const Statement* last = lastBegun(block.children);
        if (last)
            pass(*last);
        else
            places.push_back({&block, Side::Inside});
        for (const Statement& child : block.children) {
            if (&child < last && startsOnLine(child))
                addJumpsIn(child);
        }
    }

    std::vector<ProbePlace> places;

private:
    bool isHere(const Span& span) const { return span.file && span.file->name() == probe_.file; }
    bool startsOnLine(const Statement& statement) const
    {
        return isHere(statement.location.span) && statement.location.span.line() == probe_.line;
    }

    const Statement* lastBegun(std::span<const Statement> statements) const
    {
        const Statement* last = nullptr;
        for (const Statement& statement : statements) {
            const bool isStraySemicolon =
                statement.kind == Kind::Block && statement.end.file && statement.end.text() == ";";
            if (!isStraySemicolon && isHere(statement.location.span) &&
                statement.location.span.line() <= probe_.line)
                last = &statement;
        }
        return last;
    }

    void addJumpsIn(const Statement& statement)
    {
        if (jumps(statement))
            places.push_back({&statement, Side::Before});
        for (const Statement& child : statement.children) {
            // A `break` of a loop that is over by the end of the line still gets there.
            if (!isLoop(statement) && statement.kind != Kind::Switch)
                addJumpsIn(child);
        }
    }

    /// `statement` has begun by the line.
    void pass(const Statement& statement)
    {
        const std::span<const Statement> parts =
            std::span(statement.children).subspan(statement.kind == Kind::For ? 1 : 0);
        const int lastLine = isHere(statement.end) ? statement.end.line() : 0;
        const Statement* part = lastBegun(parts);
        const bool isUnbracedPart = part && part->kind != Kind::Block && statement.kind != Kind::Block &&
                                    !startsOnLine(statement) && lastLine == probe_.line;
        if (jumps(statement))
            return places.push_back({&statement, Side::Before});
        if (isLoop(statement) && (startsOnLine(statement) || (!part && lastLine > probe_.line))) {
            part ? enter(*part)
                 : places.push_back(
                       {parts.data(), parts[0].kind == Kind::Block ? Side::Inside : Side::Before});
        } else if (parts.empty() ||
                   (lastLine <= probe_.line && !isUnbracedPart && !startsOnLineInside(statement))) {
            places.push_back({&statement, Side::After});
            if (startsOnLine(statement))
                addJumpsIn(statement);
        } else if (statement.kind == Kind::Block) {
            enter(statement);
        } else if (!part || startsOnLine(statement) ||
                   (statement.kind == Kind::Switch && !lastBegun(part->children))) {
            places.push_back({&statement, Side::Before});
        } else {
            enter(*part);
        }
    }

    /// As in `x = 1; }`, where the line's own statement matters more than its brace.
    bool startsOnLineInside(const Statement& statement) const
    {
        const auto isOnLine = [this](const Statement& child) {
            return startsOnLine(child) || startsOnLineInside(child);
        };
        return (statement.kind == Kind::Block || !startsOnLine(statement)) &&
               std::ranges::any_of(statement.children, isOnLine);
    }

    const Probe& probe_;
};

} // namespace

std::vector<ProbePlace> findProbePlaces(const syntax::Module& module, const Probe& probe)
{
    PlaceFinder finder(probe);
    for (const syntax::Declaration& declaration : module.declarations) {
        const auto* function = std::get_if<std::shared_ptr<const syntax::Function>>(&declaration);
        if (function && finder.holds(**function)) {
            finder.places.clear(); // Of two on one line, the last.
            finder.enter(*(*function)->body);
        }
    }
    return finder.places;
}

} // namespace shaderpot::lang
